import type { Note } from './synth.js';

const semitonesAboveA = (count: number): [number] => [440 * 2 ** (count / 12)];

export const EFFECTS = {
  shot: [{ wave: 'triangle', hertz: [1500, 320], seconds: 0.13, volume: 0.2 }],
  hit: [{ wave: 'noise', hertz: [7000, 2500], seconds: 0.07, volume: 0.2 }],
  blast: [
    { wave: 'noise', hertz: [3200, 300], seconds: 0.45, volume: 0.35 },
    { wave: 'sine', hertz: [150, 45], seconds: 0.3, volume: 0.3 },
  ],
  crash: [
    { wave: 'noise', hertz: [2200, 90], seconds: 1.2, volume: 0.45 },
    { wave: 'triangle', hertz: [260, 30], seconds: 0.9, volume: 0.35 },
  ],
  pickup: [3, 7, 10, 15].map((note, beat): Note => ({
    wave: 'triangle',
    hertz: semitonesAboveA(note),
    start: beat * 0.06,
    seconds: 0.22,
    volume: 0.25,
  })),
} satisfies Record<string, Note[]>;

const BEAT = 0.25;
/** A minor, F, C and G, for eight beats each. */
const CHORDS = [
  [0, 3, 7, 12],
  [-4, 0, 3, 8],
  [3, 7, 10, 15],
  [-2, 2, 5, 10],
];
const ARPEGGIO = [0, 1, 2, 3, 2, 1, 2, 1];

export const THEME = CHORDS.flatMap((chord, bar) =>
  ARPEGGIO.flatMap((step, beat): Note[] => {
    const timing = { start: (bar * ARPEGGIO.length + beat) * BEAT, seconds: BEAT };
    return [
      { ...timing, wave: 'sine', hertz: semitonesAboveA(chord[step]), volume: 0.08 },
      { ...timing, wave: 'triangle', hertz: semitonesAboveA(chord[0] - 24), volume: 0.16 },
    ];
  }),
);
