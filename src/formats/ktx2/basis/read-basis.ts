import { levelSize } from '../../../imaging/texture-levels.js';
import { invalidFile } from '../../invalid-file.js';
import type { BasisTexture } from '../basis-texture.js';
import { readArrangement } from '../read-arrangement.js';
import type { Descriptor } from '../read-descriptor.js';
import type { Header } from '../read-header.js';
import { isUsual, rearrange } from '../rearrange.js';
import { compileTranscoder } from './compile-transcoder.js';
import { readEtc1s } from './read-etc1s.js';
import { readUastc } from './read-uastc.js';
import { transcodeLevels } from './transcode-levels.js';

/** The most that Basis Universal encodes. */
const LONGEST_SIDE = 16_384;

export async function readBasis(
  header: Header,
  descriptor: Descriptor,
  name: BasisTexture['codec'],
): Promise<BasisTexture> {
  const { shape } = header;
  if (Math.max(shape.width, shape.height) > LONGEST_SIDE) {
    throw invalidFile(
      'KTX2',
      `it is ${shape.width}×${shape.height}, but Basis stops at ${LONGEST_SIDE}`,
    );
  }
  const { srgb, premultiplied } = descriptor;
  const stated = readArrangement(header);
  const codec = await (name === 'etc1s' ? readEtc1s : readUastc)(header, descriptor);
  // Making an opaque texture opaque is no reason to give up its blocks.
  const swizzle = stated.swizzle === 'rgb1' && !codec.hasAlpha ? 'rgba' : stated.swizzle;
  const arrangement = { ...stated, swizzle };
  const sizes = header.levels.map((_, level) => levelSize(shape, level));
  const module = await compileTranscoder();
  return {
    ...shape,
    codec: name,
    levelCount: sizes.length,
    hasAlpha: swizzle.endsWith('a') ? codec.hasAlpha : !swizzle.endsWith('1'),
    srgb,
    premultiplied,
    transcode(wanted) {
      const format = isUsual(arrangement) ? wanted : 'rgba8unorm';
      const levels = transcodeLevels(module, codec, sizes, format);
      return rearrange({ ...shape, format, levels, srgb, premultiplied }, arrangement);
    },
  };
}
