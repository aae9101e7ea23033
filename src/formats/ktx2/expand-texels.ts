import { fromHalfFloat } from '../../imaging/half-float.js';
import type { Texels } from '../../imaging/picture.js';
import { PLAIN_FORMATS } from '../../imaging/texel-formats.js';
import type { PlainFormat } from '../../imaging/texture-data.js';
import { viewOf } from '../view-of.js';
import type { NumberKind, RawFormat } from './vk-formats.js';

/** Reads one channel of the texel that starts at a byte. */
type ChannelReader = (at: number) => number;

export function texelBytes({ bits }: RawFormat): number {
  return bits.reduce((sum, width) => sum + width) / 8;
}

/** The smallest plain format that holds the values. Whole numbers become floats, unscaled. */
export function plainFormatFor({ kind, bits }: RawFormat): PlainFormat {
  const isNarrow = Math.max(...bits) <= 8;
  if (kind === 'unorm') return isNarrow ? 'rgba8unorm' : 'rgba16unorm';
  return kind === 'snorm' && isNarrow ? 'rgba8snorm' : 'rgba32float';
}

/** Turns stored texels into RGBA. A missing colour is 0 and missing alpha is 1. */
export function expandTexels(bytes: Uint8Array, format: RawFormat): Texels {
  if (format.name.startsWith('rgba8unorm')) return bytes;
  const plain = plainFormatFor(format);
  const { array, one } = PLAIN_FORMATS[plain];
  const step = texelBytes(format);
  const rgba = new array((bytes.length / step) * 4);
  const rounds = plain !== 'rgba32float';
  for (let c = 0; c < 4; c++) {
    const read = channelReader(viewOf(bytes), format, 'rgba'[c]);
    for (let at = 0, to = c; to < rgba.length; at += step, to += 4) {
      const value = read(at) * one;
      rgba[to] = rounds ? Math.round(value) : value;
    }
  }
  return rgba;
}

function channelReader(view: DataView, format: RawFormat, channel: string): ChannelReader {
  const { channels, bits, kind } = format;
  const index = channels.indexOf(channel);
  if (index < 0) return () => (channel === 'a' ? 1 : 0);
  const width = bits[index];
  const firstBit = bits.slice(0, index).reduce((sum, before) => sum + before, 0);
  if (kind === 'float' && width === 32) return (at) => view.getFloat32(at + firstBit / 8, true);
  const read = bitReader(view, firstBit, width, texelBytes(format));
  if (channels.endsWith('e')) return (at) => read(at) * 2 ** ((view.getUint8(at + 3) >> 3) - 24);
  const convert = converter(kind, width);
  return (at) => convert(read(at));
}

function bitReader(view: DataView, firstBit: number, width: number, bytes: number): ChannelReader {
  const offset = firstBit >> 3;
  if (width === 8) return (at) => view.getUint8(at + offset);
  if (width === 16) return (at) => view.getUint16(at + offset, true);
  if (width === 32) return (at) => view.getUint32(at + offset, true);
  const mask = 2 ** width - 1;
  if (bytes === 1) return (at) => (view.getUint8(at) >> firstBit) & mask;
  if (bytes === 2) return (at) => (view.getUint16(at, true) >> firstBit) & mask;
  return (at) => (view.getUint32(at, true) >>> firstBit) & mask;
}

function converter(kind: NumberKind, width: number): (stored: number) => number {
  const signed = (stored: number): number => (stored << (32 - width)) >> (32 - width);
  const largest = 2 ** (kind === 'snorm' ? width - 1 : width) - 1;
  switch (kind) {
    case 'unorm':
      return (stored) => stored / largest;
    case 'snorm':
      return (stored) => Math.max(signed(stored) / largest, -1);
    case 'uint':
      return (stored) => stored;
    case 'sint':
      return signed;
    case 'float':
      return fromHalfFloat;
    case 'ufloat':
      // A half with no sign and a shorter fraction.
      return (stored) => fromHalfFloat(stored << (15 - width));
  }
}
