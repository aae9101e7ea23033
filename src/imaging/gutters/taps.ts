import type { TexelGrid } from './gutter-maps.js';

/** Up to four texels, and how much each counts. It is reused from sample to sample. */
export class Taps {
  readonly texels = new Int32Array(4);
  readonly weights = new Float64Array(4);
  count = 0;

  /** Takes the texels that bilinear sampling reads at a point in texel space. */
  bilinear(grid: TexelGrid, x: number, y: number): void {
    const left = Math.floor(x - 0.5);
    const top = Math.floor(y - 0.5);
    const across = x - 0.5 - left;
    const down = y - 0.5 - top;
    this.count = 0;
    for (let tap = 0; tap < 4; tap++) {
      const weight = (tap & 1 ? across : 1 - across) * (tap & 2 ? down : 1 - down);
      if (weight === 0) continue;
      this.texels[this.count] = texelAt(grid, left + (tap & 1), top + (tap >> 1));
      this.weights[this.count++] = weight;
    }
  }
}

/** The index of the texel that a sampler reads for a column and row, which may be off the grid. */
export function texelAt({ width, height, wrap }: TexelGrid, column: number, row: number): number {
  return address(row, height, wrap) * width + address(column, width, wrap);
}

function address(at: number, size: number, wrap: boolean): number {
  if (at >= 0 && at < size) return at;
  if (wrap) return ((at % size) + size) % size;
  return at < 0 ? 0 : size - 1;
}
