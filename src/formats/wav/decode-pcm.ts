import { invalidWav } from './wav-chunks.js';
import { newChannels, type WavFormat } from './wav-format.js';

type ReadSample = (data: DataView, at: number) => number;

/** By the bytes of a sample. One of fewer bits fills its bytes from the top. */
const INTEGERS: Partial<Record<number, ReadSample>> = {
  1: (data, at) => (data.getUint8(at) - 128) / 128,
  2: (data, at) => data.getInt16(at, true) / 2 ** 15,
  3: (data, at) => (data.getInt16(at + 1, true) * 256 + data.getUint8(at)) / 2 ** 23,
  4: (data, at) => data.getInt32(at, true) / 2 ** 31,
};
const FLOATS: Partial<Record<number, ReadSample>> = {
  4: (data, at) => data.getFloat32(at, true),
  8: (data, at) => data.getFloat64(at, true),
};

export function decodeIntegers(format: WavFormat, data: DataView): Float32Array[] {
  return decodeWith(INTEGERS, format, data);
}

export function decodeFloats(format: WavFormat, data: DataView): Float32Array[] {
  const channels = decodeWith(FLOATS, format, data);
  if (channels.every((channel) => channel.every(Number.isFinite))) return channels;
  throw invalidWav('it has a sample that is not a finite number');
}

function decodeWith(readers: typeof FLOATS, format: WavFormat, data: DataView): Float32Array[] {
  const { bits, blockAlign } = format;
  const size = Math.ceil(bits / 8);
  const read = readers[size];
  if (!read) throw invalidWav(`its samples cannot have ${bits} bits`);
  if (blockAlign !== size * format.channels) {
    throw invalidWav(`its block align is ${blockAlign}, not ${size * format.channels}`);
  }
  if (data.byteLength % blockAlign) throw invalidWav('its data is cut short within a sample');
  const channels = newChannels(format, data.byteLength / blockAlign);
  channels.forEach((channel, index) => {
    for (let frame = 0; frame < channel.length; frame++) {
      channel[frame] = read(data, frame * blockAlign + index * size);
    }
  });
  return channels;
}
