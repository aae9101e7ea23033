import type { Displacement } from './create-displacement.js';

/** Reads the heights of runs of vertices, scaled and biased. */
export class HeightSampler {
  readonly heights: Float64Array;
  /** How much the mip being read counts. A field, because an argument would be boxed. */
  #share = 0.5;

  constructor(
    private readonly displacement: Displacement,
    private readonly uvs: Float32Array,
  ) {
    this.heights = new Float64Array(uvs.length / 2);
  }

  /** @param mipLevel The level that reads the top mip, or 0 if every level does. */
  sample(first: number, end: number, level: number, mipLevel: number): void {
    const { mips, mipFilter, mipBias, bias } = this.displacement;
    const wanted = mipLevel > 0 ? Math.log2(mipLevel / level) + mipBias : 0;
    const within = Math.min(Math.max(wanted, 0), mips.length - 1);
    const mip = mipFilter === 'nearest' ? Math.round(within) : within;
    const finer = mip | 0;
    for (let vertex = first; vertex < end; vertex++) this.heights[vertex] = bias;
    this.#share = 1 - (mip - finer);
    this.#add(first, end, finer);
    this.#share = mip - finer;
    if (mip > finer) this.#add(first, end, finer + 1);
  }

  #add(first: number, end: number, mip: number): void {
    const { mips, filter, address, scale } = this.displacement;
    const { width, height, heights } = mips[mip];
    const linear = filter === 'linear';
    for (let vertex = first; vertex < end; vertex++) {
      let u = this.uvs[vertex * 2];
      let v = this.uvs[vertex * 2 + 1];
      // Brought near the picture, so that texel numbers are small whatever the coordinates.
      u = (address === 'clamp' ? Math.min(Math.max(u, 0), 1) : u - 2 * Math.floor(u / 2)) || 0;
      v = (address === 'clamp' ? Math.min(Math.max(v, 0), 1) : v - 2 * Math.floor(v / 2)) || 0;
      const x = linear ? u * width - 0.5 : Math.floor(u * width);
      const y = linear ? v * height - 0.5 : Math.floor(v * height);
      const column = Math.floor(x) | 0;
      const row = Math.floor(y) | 0;
      const left = texelAt(column, width, address);
      const right = texelAt(column + 1, width, address);
      const top = texelAt(row, height, address) * width;
      const bottom = texelAt(row + 1, height, address) * width;
      const across = x - column;
      const above = heights[top + left] * (1 - across) + heights[top + right] * across;
      const below = heights[bottom + left] * (1 - across) + heights[bottom + right] * across;
      this.heights[vertex] += (above + (below - above) * (y - row)) * scale * this.#share;
    }
  }
}

function texelAt(at: number, size: number, address: Displacement['address']): number {
  if (address === 'clamp') return Math.min(Math.max(at, 0), size - 1);
  if (address === 'repeat') return (at + size) % size;
  const twice = (at + 2 * size) % (2 * size);
  return twice < size ? twice : 2 * size - 1 - twice;
}
