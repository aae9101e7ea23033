import { unknownName } from '../../../errors/mortise-error.js';
import { BLOCK_SIDE, isBlockFormat, pictureLength } from '../../../imaging/texel-formats.js';
import type { TexelFormat } from '../../../imaging/texture-data.js';
import type { LevelSize } from '../../../imaging/texture-levels.js';
import { invalidFile } from '../../invalid-file.js';
import type { BasisCodec } from './basis-codec.js';
import { Transcoder } from './transcoder.js';

// The transcoder's numbers. ETC1, its first, is a part of ETC2.
const TARGETS = new Map<TexelFormat, number>([
  ['etc2-rgb8unorm', 0],
  ['etc2-rgba8unorm', 1],
  ['bc1-rgba-unorm', 2],
  ['bc3-rgba-unorm', 3],
  ['bc7-rgba-unorm', 6],
  ['astc-4x4-unorm', 10],
  ['rgba8unorm', 13],
]);

export function transcodeLevels(
  module: WebAssembly.Module,
  codec: BasisCodec,
  sizes: readonly LevelSize[],
  format: TexelFormat,
): Uint8Array[] {
  const target = TARGETS.get(format);
  if (target === undefined) throw unknownName('format for Basis', format, TARGETS.keys());
  // Each call has its own, so that its memory, which never shrinks, does not outlive the call.
  const transcoder = new Transcoder(module);
  attempt('its ETC1S code books are damaged', () => codec.prepare(transcoder));
  return sizes.map(({ width, height, pictures }, level) => {
    const [columns, rows] = [width, height].map((side) => Math.ceil(side / BLOCK_SIDE));
    const capacity = isBlockFormat(format) ? columns * rows : width * height;
    const length = pictureLength(format, width, height);
    const data = new Uint8Array(length * pictures);
    for (let picture = 0; picture < pictures; picture++) {
      const output = data.subarray(picture * length, (picture + 1) * length);
      const job = { level, picture, width, height, columns, rows, target, output, capacity };
      attempt(`the Basis data of level ${level} is damaged`, () =>
        codec.transcode(transcoder, job),
      );
    }
    return data;
  });
}

/** Damage makes the transcoder either say no or trap. */
function attempt(fault: string, step: () => boolean): void {
  let cause: unknown;
  try {
    if (step()) return;
  } catch (error) {
    cause = error;
  }
  throw invalidFile('KTX2', fault, { cause });
}
