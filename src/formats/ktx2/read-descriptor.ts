import { invalidFile } from '../invalid-file.js';
import { viewOf } from '../view-of.js';
import type { BasisTexture } from './basis-texture.js';
import type { Header } from './read-header.js';

/** What the data format descriptor adds to the Vulkan format. */
export interface Descriptor {
  readonly colorModel: number;
  readonly codec?: BasisTexture['codec'];
  readonly srgb: boolean;
  readonly premultiplied: boolean;
  /** The channel that each sample holds. The numbers depend on the colour model. */
  readonly channels: readonly number[];
}

const SAMPLES_AT = 28;
const SAMPLE_BYTES = 16;
const SRGB_TRANSFER = 2;
const CODECS: Partial<Record<number, BasisTexture['codec']>> = { 163: 'etc1s', 166: 'uastc' };

export function readDescriptor({ descriptor, vkFormat }: Header): Descriptor {
  const end = descriptor.length < SAMPLES_AT ? 0 : 4 + viewOf(descriptor).getUint16(10, true);
  if (end < SAMPLES_AT || end > descriptor.length) {
    throw invalidFile('KTX2', 'its format descriptor is missing or damaged');
  }
  const [colorModel, , transfer, flags] = descriptor.subarray(12, 16);
  return {
    colorModel,
    codec: vkFormat === 0 ? CODECS[colorModel] : undefined,
    srgb: transfer === SRGB_TRANSFER,
    premultiplied: (flags & 1) === 1,
    channels: Array.from(
      { length: Math.floor((end - SAMPLES_AT) / SAMPLE_BYTES) },
      (_, sample) => descriptor[SAMPLES_AT + sample * SAMPLE_BYTES + 3] & 15,
    ),
  };
}
