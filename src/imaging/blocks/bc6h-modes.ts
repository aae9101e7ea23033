// Where each mode keeps its ends, in the order of the block. `g2:0-3` is bits 0 to 3 of the green
// of end 2.
const LAYOUTS: Partial<Record<number, string>> = {
  0b00: `g2:4 b2:4 b3:4 r0:0-9 g0:0-9 b0:0-9 r1:0-4 g3:4 g2:0-3 g1:0-4 b3:0
    g3:0-3 b1:0-4 b3:1 b2:0-3 r2:0-4 b3:2 r3:0-4 b3:3`,
  0b01: `g2:5 g3:4 g3:5 r0:0-6 b3:0 b3:1 b2:4 g0:0-6 b2:5 b3:2 g2:4
    b0:0-6 b3:3 b3:5 b3:4 r1:0-5 g2:0-3 g1:0-5 g3:0-3 b1:0-5 b2:0-3 r2:0-5 r3:0-5`,
  0b00010: `r0:0-9 g0:0-9 b0:0-9 r1:0-4 r0:10 g2:0-3 g1:0-3 g0:10 b3:0 g3:0-3 b1:0-3
    b0:10 b3:1 b2:0-3 r2:0-4 b3:2 r3:0-4 b3:3`,
  0b00110: `r0:0-9 g0:0-9 b0:0-9 r1:0-3 r0:10 g3:4 g2:0-3 g1:0-4 g0:10 g3:0-3 b1:0-3
    b0:10 b3:1 b2:0-3 r2:0-3 b3:0 b3:2 r3:0-3 g2:4 b3:3`,
  0b01010: `r0:0-9 g0:0-9 b0:0-9 r1:0-3 r0:10 b2:4 g2:0-3 g1:0-3 g0:10 b3:0 g3:0-3
    b1:0-4 b0:10 b2:0-3 r2:0-3 b3:1 b3:2 r3:0-3 b3:4 b3:3`,
  0b01110: `r0:0-8 b2:4 g0:0-8 g2:4 b0:0-8 b3:4 r1:0-4 g3:4 g2:0-3 g1:0-4 b3:0
    g3:0-3 b1:0-4 b3:1 b2:0-3 r2:0-4 b3:2 r3:0-4 b3:3`,
  0b10010: `r0:0-7 g3:4 b2:4 g0:0-7 b3:2 g2:4 b0:0-7 b3:3 b3:4 r1:0-5 g2:0-3
    g1:0-4 b3:0 g3:0-3 b1:0-4 b3:1 b2:0-3 r2:0-5 r3:0-5`,
  0b10110: `r0:0-7 b3:0 b2:4 g0:0-7 g2:5 g2:4 b0:0-7 g3:5 b3:4 r1:0-4 g3:4
    g2:0-3 g1:0-5 g3:0-3 b1:0-4 b3:1 b2:0-3 r2:0-4 b3:2 r3:0-4 b3:3`,
  0b11010: `r0:0-7 b3:1 b2:4 g0:0-7 b2:5 g2:4 b0:0-7 b3:5 b3:4 r1:0-4 g3:4
    g2:0-3 g1:0-4 b3:0 g3:0-3 b1:0-5 b2:0-3 r2:0-4 b3:2 r3:0-4 b3:3`,
  0b11110: `r0:0-5 g3:4 b3:0 b3:1 b2:4 g0:0-5 g2:5 b2:5 b3:2 g2:4 b0:0-5
    g3:5 b3:3 b3:5 b3:4 r1:0-5 g2:0-3 g1:0-5 g3:0-3 b1:0-5 b2:0-3 r2:0-5 r3:0-5`,
  0b00011: 'r0:0-9 g0:0-9 b0:0-9 r1:0-9 g1:0-9 b1:0-9',
  0b00111: 'r0:0-9 g0:0-9 b0:0-9 r1:0-8 r0:10 g1:0-8 g0:10 b1:0-8 b0:10',
  0b01011: 'r0:0-9 g0:0-9 b0:0-9 r1:0-7 r0:11 r0:10 g1:0-7 g0:11 g0:10 b1:0-7 b0:11 b0:10',
  0b01111: 'r0:0-9 g0:0-9 b0:0-9 r1:0-3 r0:15-10 g1:0-3 g0:15-10 b1:0-3 b0:15-10',
};

export interface Bc6hMode {
  readonly subsets: number;
  /** Threes: which value (end × 3 + channel), its lowest bit here, and how many bits. */
  readonly fields: Uint8Array;
  /** The stored bits of each value. Those of the first end are the mode's precision. */
  readonly sizes: Uint8Array;
  /** Whether the other ends are stored as differences from the first. */
  readonly relative: boolean;
}

/** By the mode's own bits. The gaps are reserved. */
export const BC6H_MODES = Array.from({ length: 32 }, (_, number) => {
  const layout = LAYOUTS[number];
  return layout === undefined ? undefined : parseMode(layout);
});

function parseMode(layout: string): Bc6hMode {
  const fields: number[] = [];
  const sizes = new Uint8Array(12);
  for (const field of layout.split(/\s+/)) {
    const value = Number(field[1]) * 3 + 'rgb'.indexOf(field[0]);
    const [from, to = from] = field.slice(3).split('-').map(Number);
    if (from <= to) fields.push(value, from, to - from + 1);
    else for (let bit = from; bit >= to; bit--) fields.push(value, bit, 1);
    sizes[value] += Math.abs(to - from) + 1;
  }
  const subsets = sizes[6] ? 2 : 1;
  return { subsets, fields: Uint8Array.from(fields), sizes, relative: sizes[3] < sizes[0] };
}
