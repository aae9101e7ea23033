// A very small synthesiser, so that the game needs no sound files.
import { hash } from '../../terrain/noise.js';

export const SAMPLE_RATE = 22_050;

export interface Note {
  /** In seconds. */
  at?: number;
  length: number;
  /** Semitones from middle C. For a noise, it is where the high frequencies are cut off. */
  key: number;
  /** Semitones that it rises over its length. */
  slide?: number;
  noise?: boolean;
  volume?: number;
}

/** Mixes notes that start sharply and die away. Given a length, what overruns it wraps, to loop. */
export function synthesize(notes: readonly Note[], loopSeconds?: number): Float32Array {
  const seconds = loopSeconds ?? Math.max(...notes.map(({ at = 0, length }) => at + length));
  const samples = new Float32Array(Math.ceil(seconds * SAMPLE_RATE));
  for (const { at = 0, length, key, slide = 0, noise = false, volume = 0.3 } of notes) {
    const [first, count] = [Math.floor(at * SAMPLE_RATE), Math.floor(length * SAMPLE_RATE)];
    const glide = 2 ** (slide / 12 / count);
    let step = (2 * Math.PI * 261.63 * 2 ** (key / 12)) / SAMPLE_RATE;
    let [angle, wave] = [0, 0];
    for (let index = 0; index < count; index++) {
      const left = 1 - index / count;
      angle += step *= glide;
      if (noise) wave += (hash(index, key) * 4 - 2 - wave) * Math.min(step, 1);
      else wave = Math.sin(angle + left * left * Math.sin(2 * angle));
      const loudness = volume * Math.min(index / 80, 1) * left * left * left;
      samples[(first + index) % samples.length] += wave * loudness;
    }
  }
  return samples;
}
