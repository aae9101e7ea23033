// What things look like, as lists of parts. Each stands on its origin, but for the crate.
import { hash } from '../../terrain/noise.js';
import { RUIN, STONE, MEADOW } from '../layout.js';
import type { Part } from './props.js';

const WOOD = 0x7a4c2c;
const STONES = [0xb8aca0, 0xa49a98, 0xc8b8a4];
const LEAVES = [0xf0a030, 0xe06c30, 0x8cb43c];

export const LAMP_HEIGHT = 4.75;

export function tree(seed: number): Part[] {
  const trunk: Part = { shape: 'drum', tint: WOOD, at: [0, 0.8, 0], size: [0.36, 2.2, 0.36] };
  if (seed % 2 === 1) {
    const tiers = [0x2c6c48, 0x38804c, 0x4c9450].map((tint, tier): Part => {
      const width = 2.6 - tier * 0.65;
      const at = [0, 2 + tier * 0.9, 0] as const;
      return { shape: 'cone', tint, at, size: [width, 1.7, width], turn: seed + tier };
    });
    return [trunk, ...tiers];
  }
  const tint = LEAVES[(seed / 2) % LEAVES.length];
  return [
    trunk,
    { shape: 'boulder', tint, at: [0, 2.8, 0], size: [2.3, 2, 2.3], turn: seed },
    { shape: 'boulder', tint, at: [0.85, 2.2, 0.3], size: [1.4, 1.2, 1.4] },
    { shape: 'boulder', tint, at: [-0.8, 2.3, 0.45], size: [1.3, 1.1, 1.3] },
  ];
}

export function rock(seed: number, width: number): Part[] {
  return [
    {
      shape: 'pebble',
      tint: STONES[seed % 3],
      at: [0, 0, 0],
      size: [width, width, width],
      turn: seed,
    },
    { shape: 'pebble', tint: STONES[1], at: [width * 0.45, 0, width * 0.3], size: [0.7, 0.6, 0.7] },
  ];
}

/** Three blades of grass, and now and then a flower. */
export function tuft(seed: number): Part[] {
  const parts = [0, 1, 2].map((blade): Part => {
    const height = 0.2 + 0.2 * hash(seed, blade);
    const at = [(blade - 1) * 0.07, height / 2 - 0.02, (blade % 2) * 0.06] as const;
    const tint = blade === 1 ? 0xb8cc58 : 0x84b444;
    return { shape: 'blade', tint, at, size: [0.09, height, 0.09], castsShadows: false };
  });
  if (seed % 3 > 0) return parts;
  const tint = [0xffffff, 0xff90b0, 0xffd848, 0xc0a0ff][seed % 4];
  const size = [0.14, 0.1, 0.14] as const;
  return [...parts, { shape: 'pebble', tint, at: [0, 0.34, 0.05], size, castsShadows: false }];
}

export const STEPPING_STONE: Part[] = [
  {
    shape: 'drum',
    tint: STONES[1],
    at: [0, -1.6, 0],
    size: [STONE.radius * 2.2, 3, STONE.radius * 2.2],
  },
  {
    shape: 'drum',
    tint: STONES[2],
    at: [0, -0.1, 0],
    size: [STONE.radius * 2, 0.2, STONE.radius * 2],
  },
];

/** Courses of blocks, with broken columns along the back. */
export function ruin(): Part[] {
  const [course, length] = [(RUIN.top - MEADOW) / 4, RUIN.width / 4];
  const blocks = Array.from({ length: 16 }, (_, block): Part => {
    const [column, row] = [block % 4, Math.floor(block / 4)];
    return {
      shape: 'box',
      tint: STONES[Math.floor(hash(column, row) * 3)],
      at: [(column - 1.5) * length, (row + 0.5) * course, 0],
      size: [length - 0.03, course - 0.03, RUIN.depth - 0.1 * hash(row, column)],
    };
  });
  const columns = [2, 0.7, 1.4].map((height, column): Part => ({
    shape: 'drum',
    tint: 0xe4d8c4,
    at: [(column - 1) * 1.6, course * 4 + height / 2, -1.2],
    size: [0.5, height, 0.5],
  }));
  return [...blocks, ...columns];
}

/** A metre each way, about its centre. */
export const CRATE: Part[] = [
  { shape: 'box', tint: 0xd89c54, at: [0, 0, 0], size: [0.92, 0.98, 0.92] },
  ...[-0.43, 0.43].flatMap((side): Part[] => [
    { shape: 'box', tint: WOOD, at: [side, 0, 0.43], size: [0.14, 1, 0.14] },
    { shape: 'box', tint: WOOD, at: [side, 0, -0.43], size: [0.14, 1, 0.14] },
    { shape: 'box', tint: 0xa46c38, at: [0, side * 0.96, 0], size: [0.97, 0.14, 0.97] },
  ]),
];

export const LIGHTHOUSE: Part[] = [
  { shape: 'drum', tint: STONES[1], at: [0, 0, 0], size: [2.2, 0.7, 2.2] },
  ...[0, 1, 2, 3].map((band): Part => {
    const width = 1.8 - band * 0.13;
    const tint = band % 2 === 0 ? 0xfff4e4 : 0xd84438;
    return { shape: 'drum', tint, at: [0, 0.75 + band * 0.95, 0], size: [width, 0.95, width] };
  }),
  { shape: 'box', tint: WOOD, at: [0, 0.75, 0.8], size: [0.5, 0.85, 0.2] },
  { shape: 'drum', tint: 0x384058, at: [0, 4.15, 0], size: [1.9, 0.16, 1.9] },
  ...[-0.45, 0.45].flatMap((x) =>
    [-0.45, 0.45].map((z): Part => ({
      shape: 'box',
      tint: 0x384058,
      at: [x, LAMP_HEIGHT, z],
      size: [0.08, 1.1, 0.08],
    })),
  ),
  { shape: 'cone', tint: 0xd84438, at: [0, 5.7, 0], size: [1.9, 0.85, 1.9] },
];
