import { checkOptionNames } from '../../errors/options.js';
import { toHalfFloats } from '../../imaging/half-float.js';
import type { TextureSource } from '../../imaging/texture-data.js';
import { toTextureData } from '../../imaging/to-texture-data.js';
import { concatBytes } from '../concat-bytes.js';
import { writeHeader } from './write-header.js';

/** The options of `encodeDds`. */
export interface EncodeDdsOptions {
  /** Stores `rgba32float` in 16 bits, held within ±65504. Other formats ignore it. False by default. */
  readonly halfFloats?: boolean;
}

/**
 * Writes a DDS file of every level, face and layer, with the texels as they are: it does not
 * compress. The header is a legacy one if that can say everything, and DX10 if not. DDS has an sRGB
 * mark only for `rgba8unorm`, BC1 to BC3 and BC7, so other formats lose theirs.
 *
 * @example
 * const file = encodeDds(skyCube, { halfFloats: true });
 */
export function encodeDds(source: TextureSource, options: EncodeDdsOptions = {}): Uint8Array {
  checkOptionNames('encodeDds', options, ['halfFloats']);
  const texture = toTextureData(source);
  const narrows = options.halfFloats && texture.format === 'rgba32float';
  const parts = [writeHeader(texture, narrows ? 'rgba16float' : texture.format)];
  const levels = texture.levels.map((texels) =>
    narrows ? toHalfFloats(texels as Float32Array) : texels,
  );
  // The file has each face's whole mip chain before the next face.
  const chains = texture.layers * (texture.dimension === 'cube' ? 6 : 1);
  for (let chain = 0; chain < chains; chain++) {
    for (const { buffer, byteOffset, byteLength } of levels) {
      const length = byteLength / chains;
      parts.push(new Uint8Array(buffer, byteOffset + chain * length, length));
    }
  }
  return concatBytes(parts);
}
