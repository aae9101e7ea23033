import { levelSize } from '../../../imaging/texture-levels.js';
import { concatBytes } from '../../concat-bytes.js';
import { invalidFile } from '../../invalid-file.js';
import { viewOf } from '../../view-of.js';
import type { Descriptor } from '../read-descriptor.js';
import { unsupportedKtx2, type Header } from '../read-header.js';
import { Supercompression } from '../unpack-levels.js';
import { leadingArguments, type BasisCodec } from './basis-codec.js';

const HEADER_BYTES = 20;
const RECORD_BYTES = 20;
const PREDICTED_FRAME = 2;

export function readEtc1s(header: Header, { channels }: Descriptor): BasisCodec {
  if (header.supercompression !== Supercompression.basisLz) {
    throw invalidFile('KTX2', 'it is ETC1S, but lacks BasisLZ supercompression');
  }
  const hasAlpha = channels.length === 2;
  const counts = header.levels.map((_, level) => levelSize(header.shape, level).pictures);
  const recordAt = (level: number, picture: number): number =>
    HEADER_BYTES + counts.slice(0, level).reduce((sum, n) => sum + n, picture) * RECORD_BYTES;

  const view = viewOf(header.globalData);
  let end = recordAt(counts.length, 0);
  const [endpoints, selectors, tables] = [4, 8, 12].map((lengthAt) => {
    const start = end;
    if (start <= view.byteLength) end += view.getUint32(lengthAt, true);
    if (end > view.byteLength) throw invalidFile('KTX2', 'its ETC1S code books are cut short');
    return new Uint8Array(header.globalData.subarray(start, end));
  });
  const [endpointCount, selectorCount] = [0, 2].map((at) => view.getUint16(at, true));

  const pictures = header.levels.map((stored, level) => {
    const bytes = new Uint8Array(stored.bytes);
    return Array.from({ length: counts[level] }, (_, picture) => {
      const word = (i: number): number => view.getUint32(recordAt(level, picture) + i * 4, true);
      if (word(0) & PREDICTED_FRAME) throw unsupportedKtx2('is an ETC1S video');
      return (hasAlpha ? [1, 3] : [1]).map((i) => {
        if (word(i + 1) === 0 || word(i) + word(i + 1) > bytes.length) {
          throw invalidFile('KTX2', `picture ${picture} of level ${level} is not within the level`);
        }
        return bytes.subarray(word(i), word(i) + word(i + 1));
      });
    });
  });
  return {
    hasAlpha,
    prepare: (transcoder) =>
      transcoder.call('decodePalettes', endpointCount, endpoints, selectorCount, selectors) !== 0 &&
      transcoder.call('decodeTables', tables) !== 0,
    transcode(transcoder, job) {
      const parts = pictures[job.level][job.picture];
      const input = concatBytes(parts);
      const colorLength = parts[0].length;
      const slices = [0, colorLength, hasAlpha ? colorLength : 0, input.length - colorLength];
      // No flags, not a video, and tight rows.
      const options = [0, hasAlpha, false, 0, 0];
      const values = [...leadingArguments(job, input), ...slices, ...options];
      return transcoder.call('transcodeImage', ...values) !== 0;
    },
  };
}
