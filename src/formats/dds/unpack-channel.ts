import { fromHalfFloat } from '../../imaging/half-float.js';
import type { Texels } from '../../imaging/picture.js';

export type ChannelKind = 'unorm' | 'snorm' | 'float' | 'ufloat';

/** A run of bits in each texel. It touches at most four bytes. */
export interface Channel {
  /** r, g, b, a, or l for luminance. */
  readonly letter: string;
  readonly offset: number;
  readonly bits: number;
  readonly kind: ChannelKind;
}

/** Widens one channel of texels that are `step` bytes apart into every fourth value from `first`. */
export function unpackChannel(
  channel: Channel,
  { rows, step }: { rows: Uint8Array; step: number },
  { texels, first, one }: { texels: Texels; first: number; one: number },
): void {
  const { offset, bits, kind } = channel;
  const start = offset >> 3;
  if (kind === 'float' && bits === 32) {
    const view = new DataView(rows.buffer, rows.byteOffset, rows.length);
    for (let to = first, from = start; to < texels.length; to += 4, from += step) {
      texels[to] = view.getFloat32(from, true);
    }
    return;
  }
  const convert = (stored: number): number =>
    one === 1 ? valueOf(channel, stored) : Math.round(valueOf(channel, stored) * one);
  // A table pays once there are more values to convert than there can be different ones.
  const table =
    bits <= 16 && 2 ** bits < texels.length / 4
      ? Float32Array.from({ length: 2 ** bits }, (_, stored) => convert(stored))
      : undefined;
  const end = (offset & 7) + bits;
  for (let to = first, from = start; to < texels.length; to += 4, from += step) {
    let word = rows[from];
    for (let byte = 1; byte * 8 < end; byte++) word |= rows[from + byte] << (byte * 8);
    const stored = (word << (32 - end)) >>> (32 - bits);
    texels[to] = table ? table[stored] : convert(stored);
  }
}

function valueOf({ kind, bits }: Channel, stored: number): number {
  if (kind === 'unorm') return stored / (2 ** bits - 1);
  if (kind === 'float') return fromHalfFloat(stored);
  // A half float with no sign and a shorter fraction.
  if (kind === 'ufloat') return fromHalfFloat(stored << (15 - bits));
  const signed = (stored << (32 - bits)) >> (32 - bits);
  return Math.max(signed / Math.max(2 ** (bits - 1) - 1, 1), -1);
}
