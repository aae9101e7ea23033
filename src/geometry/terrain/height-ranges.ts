import type { HeightGrid } from './read-heights.js';

/** The smallest blocks are 2² cells a side, which keeps the pyramid to a sixth of the heights. */
export const BASE_LEVEL = 2;

/** The lowest and highest sample of each block of 2^level cells a side, for every level. */
export class HeightRanges {
  /** The level at which one block holds every cell. */
  readonly top: number;
  /** By level, a low and a high for each block, row by row. Those below the base are empty. */
  readonly levels: Float32Array[] = [];
  /** By level, the blocks in a row. */
  readonly across: number[] = [];

  constructor(grid: HeightGrid) {
    const longest = Math.max(grid.columns, grid.rows) - 1;
    this.top = Math.max(32 - Math.clz32(longest - 1), BASE_LEVEL);
    for (let level = 0; level <= this.top; level++) {
      const across = ((grid.columns - 2) >> level) + 1;
      const down = ((grid.rows - 2) >> level) + 1;
      const ranges = new Float32Array(level < BASE_LEVEL ? 0 : across * down * 2);
      if (level === BASE_LEVEL) measureBlocks(grid, ranges);
      if (level > BASE_LEVEL) halve(this.levels[level - 1], this.across[level - 1], ranges);
      this.levels.push(ranges);
      this.across.push(across);
    }
  }

  /** The low and high of a block. For one below the base, those of the block that holds it. */
  of(level: number, column: number, row: number): [low: number, high: number] {
    const stored = Math.min(Math.max(level, BASE_LEVEL), this.top);
    const shift = Math.max(stored - level, 0);
    const at = ((row >> shift) * this.across[stored] + (column >> shift)) * 2;
    return [this.levels[stored][at], this.levels[stored][at + 1]];
  }
}

function measureBlocks({ columns, rows, heights }: HeightGrid, out: Float32Array): void {
  const side = 1 << BASE_LEVEL;
  for (let top = 0, at = 0; top < rows - 1; top += side) {
    const bottom = Math.min(top + side, rows - 1);
    for (let left = 0; left < columns - 1; left += side) {
      const right = Math.min(left + side, columns - 1);
      let low = Infinity;
      let high = -Infinity;
      for (let row = top; row <= bottom; row++) {
        for (let column = left; column <= right; column++) {
          const height = heights[row * columns + column];
          if (height < low) low = height;
          if (height > high) high = height;
        }
      }
      out[at++] = low;
      out[at++] = high;
    }
  }
}

function halve(finer: Float32Array, across: number, out: Float32Array): void {
  for (let row = 0, from = 0; from < finer.length; row++) {
    for (let column = 0; column < across; column++, from += 2) {
      const to = ((row >> 1) * ((across + 1) >> 1) + (column >> 1)) * 2;
      const first = ((row | column) & 1) === 0;
      out[to] = first ? finer[from] : Math.min(out[to], finer[from]);
      out[to + 1] = first ? finer[from + 1] : Math.max(out[to + 1], finer[from + 1]);
    }
  }
}
