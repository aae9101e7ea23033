import { invalidWav } from './wav-chunks.js';
import { newChannels, type WavFormat } from './wav-format.js';

/** One kind of ADPCM, whose blocks each start afresh. */
export interface BlockCodec {
  /** The bytes of a block's header, for each channel. */
  readonly header: number;
  /** The frames in a block that has this many bytes after its header, for each channel. */
  frames(bytes: number): number;
  /** Fills `out` with one channel of a block, on the scale of 16 bits. */
  decode(block: DataView, channel: number, out: Float32Array): void;
}

export function clamp16(sample: number): number {
  return Math.max(-32_768, Math.min(32_767, sample));
}

export function decodeBlocks(codec: BlockCodec, format: WavFormat, data: DataView): Float32Array[] {
  const { blockAlign, bits, chunk } = format;
  if (bits !== 4) throw invalidWav(`its ADPCM samples have ${bits} bits, not 4`);
  const header = codec.header * format.channels;
  if (blockAlign <= header) throw invalidWav(`its block align, ${blockAlign}, is too small`);
  const framesIn = (bytes: number): number => codec.frames((bytes - header) / format.channels);
  const stated = chunk.byteLength >= 20 ? chunk.getUint16(18, true) : 0;
  if (stated > framesIn(blockAlign)) {
    throw invalidWav(`${stated} samples do not fit in its blocks of ${blockAlign} bytes`);
  }
  const perBlock = stated || framesIn(blockAlign);
  const rest = data.byteLength % blockAlign;
  if (rest > 0 && rest < header) throw invalidWav("its data is cut short in a block's header");
  const whole = Math.floor(data.byteLength / blockAlign);
  const channels = newChannels(
    format,
    whole * perBlock + (rest && Math.min(framesIn(rest), perBlock)),
  );

  channels.forEach((channel, index) => {
    for (let at = 0, frame = 0; at < data.byteLength; at += blockAlign, frame += perBlock) {
      const size = Math.min(blockAlign, data.byteLength - at);
      const block = new DataView(data.buffer, data.byteOffset + at, size);
      codec.decode(block, index, channel.subarray(frame, frame + perBlock));
    }
    for (let frame = 0; frame < channel.length; frame++) channel[frame] /= 32_768;
  });
  return channels;
}
