import { linearToSrgb } from '../../../math/srgb.js';

/**
 * One aspect of one layer of one mip level. It stays a single repeated texel until its bytes are
 * asked for, so clearing a large target every frame costs nothing.
 */
export class TexelImage {
  #texel: Uint8Array | undefined;
  #bytes: Uint8Array | undefined;

  constructor(
    readonly bytesPerRow: number,
    private readonly rows: number,
  ) {}

  get bytes(): Uint8Array {
    if (this.#bytes) return this.#bytes;
    const bytes = new Uint8Array(this.bytesPerRow * this.rows);
    if (this.#texel) {
      bytes.set(this.#texel);
      for (let done = this.#texel.length; done < bytes.length; done *= 2) {
        bytes.copyWithin(done, 0, done);
      }
    }
    return (this.#bytes = bytes);
  }

  /** Fills the image with `texel`, or with zeros. */
  clear(texel?: Uint8Array): void {
    this.#texel = texel;
    this.#bytes = undefined;
  }

  copyFrom(source: TexelImage): void {
    this.#texel = source.#texel;
    this.#bytes = source.#bytes?.slice();
  }
}

/** A clear colour as stored. Undefined for all but the 8-bit rgba and bgra formats. */
export function encodeColor(format: GPUTextureFormat, color: GPUColorDict): Uint8Array | undefined {
  if (!/^(rgba|bgra)8/.test(format)) return undefined;
  const { r, g, b, a } = color;
  const rgb = format.startsWith('bgra') ? [b, g, r] : [r, g, b];
  const channels = [...(format.endsWith('-srgb') ? rgb.map(linearToSrgb) : rgb), a];
  if (format.endsWith('int')) return Uint8Array.from(channels);
  const [lowest, scale] = format.endsWith('snorm') ? [-1, 127] : [0, 255];
  return Uint8Array.from(channels, (it) => Math.round(Math.min(Math.max(it, lowest), 1) * scale));
}

/** A clear depth as stored. */
export function encodeDepth(format: GPUTextureFormat, depth: number): Uint8Array {
  const texel =
    format === 'depth16unorm' ? Uint16Array.of(Math.round(depth * 0xffff)) : Float32Array.of(depth);
  return new Uint8Array(texel.buffer);
}
