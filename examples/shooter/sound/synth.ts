export const SAMPLE_RATE = 22_050;

/** One cycle of each runs from 0 to 1. */
const WAVES = {
  sine: (phase: number) => Math.sin(phase * 2 * Math.PI),
  triangle: (phase: number) => 4 * Math.abs((phase % 1) - 0.5) - 1,
  /** A new level in each cycle, so that noise has a pitch too. */
  noise: (phase: number) => (Math.sin(Math.floor(phase) * 12.9898) * 43_758.5453) % 1,
};

/** A tone that strikes, glides from one frequency to another, and dies away. */
export interface Note {
  readonly wave: keyof typeof WAVES;
  readonly hertz: readonly [from: number, to?: number];
  readonly seconds: number;
  readonly volume: number;
  readonly start?: number;
}

export function synthesize(notes: readonly Note[]): Float32Array {
  const end = Math.max(...notes.map(({ start = 0, seconds }) => start + seconds));
  const samples = new Float32Array(Math.round(end * SAMPLE_RATE));
  for (const { wave, hertz, seconds, volume, start = 0 } of notes) {
    const [from, to = from] = hertz;
    const span = samples.subarray(start * SAMPLE_RATE, (start + seconds) * SAMPLE_RATE);
    const levelAt = WAVES[wave];
    let phase = 0;
    for (let at = 0; at < span.length; at++) {
      const done = at / span.length;
      phase += (to === from ? from : from * (to / from) ** done) / SAMPLE_RATE;
      span[at] += levelAt(phase) * volume * Math.min(at / 60, 1) * (1 - done) ** 2;
    }
  }
  return samples;
}
