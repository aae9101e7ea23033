import { PLAIN_FORMATS } from '../../imaging/texel-formats.js';
import type { PlainFormat } from '../../imaging/texture-data.js';
import type { StoredFormat } from './stored-format.js';
import { unpackChannel, type Channel, type ChannelKind } from './unpack-channel.js';

/** Where WebGPU's name is not the one that `nameOf` makes. */
const WEBGPU_NAMES: Partial<Record<string, string>> = {
  r10g10b10a2unorm: 'rgb10a2unorm',
  r11g11b10ufloat: 'rg11b10ufloat',
};

/** @param layout Channels and their sizes from the lowest bit up, such as `b5g5r5x1`. */
export function layoutFormat(layout: string, kind: ChannelKind): StoredFormat {
  const channels: Channel[] = [];
  let offset = 0;
  for (const [, letter, size] of layout.matchAll(/(\D)(\d+)/g)) {
    if (letter !== 'x') channels.push({ letter, offset, bits: Number(size), kind });
    offset += Number(size);
  }
  return channelFormat(channels, offset);
}

/** Luminance, or red without the other colours, is grey. A missing colour is 0, and alpha 1. */
export function channelFormat(channels: readonly Channel[], bits: number): StoredFormat {
  const name = nameOf(channels, bits);
  const format = nearestFormat(channels);
  const find = (letters: string): Channel | undefined =>
    channels.find(({ letter }) => letters.includes(letter));
  const red = find('rl');
  const sources = [red, ...(find('gb') ? [find('g'), find('b')] : [red, red]), find('a')];
  const { array, one } = PLAIN_FORMATS[format];
  return {
    name,
    format,
    bits,
    unpack(rows) {
      if (name === 'rgba8unorm') return rows;
      if (name === 'rgba8snorm') return new Int8Array(rows.buffer);
      const texels = new array((rows.length / (bits / 8)) * 4);
      sources.forEach((channel, first) => {
        if (channel) unpackChannel(channel, { rows, step: bits / 8 }, { texels, first, one });
      });
      if (!sources[3]) for (let at = 3; at < texels.length; at += 4) texels[at] = one;
      return texels;
    },
  };
}

/** The smallest that keeps all stored values apart. */
function nearestFormat(channels: readonly Channel[]): PlainFormat {
  const fit = (wanted: ChannelKind, most: number): boolean =>
    channels.every(({ kind, bits }) => kind === wanted && bits <= most);
  if (fit('unorm', 8)) return 'rgba8unorm';
  if (fit('snorm', 8)) return 'rgba8snorm';
  return fit('unorm', 16) ? 'rgba16unorm' : 'rgba32float';
}

/** In WebGPU's manner, from the lowest bit up, with x for unused bits: `bgrx8unorm`. */
function nameOf(channels: readonly Channel[], total: number): string {
  const parts: { letter: string; bits: number }[] = [];
  let end = 0;
  for (const channel of channels.toSorted((a, b) => a.offset - b.offset)) {
    if (channel.offset > end) parts.push({ letter: 'x', bits: channel.offset - end });
    parts.push(channel);
    end = channel.offset + channel.bits;
  }
  if (end < total) parts.push({ letter: 'x', bits: total - end });
  const layout = parts.every(({ bits }) => bits === parts[0].bits)
    ? `${parts.map(({ letter }) => letter).join('')}${parts[0].bits}`
    : parts.map(({ letter, bits }) => `${letter}${bits}`).join('');
  const name = layout + channels[0].kind;
  return WEBGPU_NAMES[name] ?? name;
}
