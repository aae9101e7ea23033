import { levelLength } from '../../../imaging/texture-levels.js';
import type { Descriptor } from '../read-descriptor.js';
import type { Header } from '../read-header.js';
import { unpackLevels } from '../unpack-levels.js';
import { leadingArguments, type BasisCodec } from './basis-codec.js';

const BLOCK_BYTES = 16;
// RGBA, and red with green in alpha.
const CHANNELS_WITH_ALPHA = [3, 5];

export async function readUastc(header: Header, { channels }: Descriptor): Promise<BasisCodec> {
  // Its blocks are the size of ASTC's.
  const levels = await unpackLevels(header, (i) => levelLength(header.shape, 'astc-4x4-unorm', i));
  const hasAlpha = CHANNELS_WITH_ALPHA.includes(channels[0]);
  return {
    hasAlpha,
    prepare: () => true,
    transcode(transcoder, job) {
      const length = job.columns * job.rows * BLOCK_BYTES;
      const input = levels[job.level].subarray(job.picture * length, (job.picture + 1) * length);
      // No flags, not a video, tight rows, and the usual channels.
      const options = [0, hasAlpha, false, 0, 0, -1, -1];
      const values = [...leadingArguments(job, input), 0, length, ...options];
      return transcoder.call('transcodeUASTCImage', ...values) !== 0;
    },
  };
}
