import { channelFormat, layoutFormat } from './channel-format.js';
import { FormatFlags, fourCc, type Header } from './header-layout.js';
import { invalidDds } from './read-header.js';
import type { StoredFormat } from './stored-format.js';
import type { Channel, ChannelKind } from './unpack-channel.js';

const { HAS_ALPHA, ALPHA_ONLY, RGB, LUMINANCE, BUMP, BUMP_LUMINANCE } = FormatFlags;

/** The format that a header gives as a bit count and a mask for each channel. */
export function maskFormat(header: Header): StoredFormat {
  const { formatFlags: flags, redMask: red, greenMask: green, blueMask: blue } = header;
  // Some writers leave the unused bit of 5:5:5 out of the count.
  const bits = header.bitCount === 15 ? 16 : header.bitCount;
  if (![8, 16, 24, 32].includes(bits)) {
    throw invalidDds(`its bit count is ${bits}, not 8, 16, 24 or 32`);
  }
  if (flags & (BUMP | BUMP_LUMINANCE)) {
    // Luminance and true alpha have no sign.
    const kinds = (letter: string): ChannelKind =>
      (letter === 'b' && flags & BUMP_LUMINANCE) ||
      (letter === 'a' && flags & HAS_ALPHA && header.alphaMask === 0xc000_0000)
        ? 'unorm'
        : 'snorm';
    return fromMasks({ r: red, g: green, b: blue, a: header.alphaMask }, bits, kinds);
  }
  const alpha = flags & (HAS_ALPHA | ALPHA_ONLY) ? header.alphaMask : 0;
  if (flags & ALPHA_ONLY && !(flags & (RGB | LUMINANCE))) {
    return bits === 8 ? layoutFormat('a8', 'unorm') : fromMasks({ a: alpha }, bits);
  }
  if (flags & LUMINANCE || (red && red === green && red === blue)) {
    return luminanceFormat(red, alpha, bits);
  }
  if (red === 0xffff_ffff && bits === 32) return layoutFormat('r32', 'float');
  // D3DX exchanges the red and blue masks of 10:10:10:2, and other tools, but NVIDIA's, follow it.
  const swapped = green === 0xf_fc00 && header.writer !== fourCc('NVTT');
  const masks = { r: swapped ? blue : red, g: green, b: swapped ? red : blue };
  // Some writers give 24-bit texels the alpha mask of 32-bit ones.
  return fromMasks({ ...masks, a: bits === 24 && alpha === 0xff00_0000 ? 0 : alpha }, bits);
}

/** Writers often get these masks or their count wrong, but then mean the usual layout. */
function luminanceFormat(luminance: number, alpha: number, bits: number): StoredFormat {
  if (luminance === 0xff && alpha === 0xff00 && bits === 8) return layoutFormat('l8a8', 'unorm');
  const fits = luminance > 0 && Math.max(luminance, alpha) < 2 ** bits;
  if (fits || bits > 16) return fromMasks({ l: luminance, a: alpha }, bits);
  return layoutFormat(alpha && bits === 16 ? 'l8a8' : `l${bits}`, 'unorm');
}

function fromMasks(
  masks: Record<string, number>,
  total: number,
  kindOf: (letter: string) => ChannelKind = () => 'unorm',
): StoredFormat {
  const channels: Channel[] = [];
  let used = 0;
  for (const [letter, mask] of Object.entries(masks)) {
    if (mask === 0) continue;
    const offset = 31 - Math.clz32(mask & -mask);
    const bits = 32 - Math.clz32(mask) - offset;
    const what = `its channel mask 0x${mask.toString(16)}`;
    if (mask >>> offset !== 2 ** bits - 1) throw invalidDds(`${what} has a gap`);
    if (offset + bits > total) throw invalidDds(`${what} does not fit its bit count of ${total}`);
    if (used & mask) throw invalidDds(`${what} overlaps another`);
    used |= mask;
    channels.push({ letter, offset, bits, kind: kindOf(letter) });
  }
  if (used === 0) throw invalidDds('its pixel format has neither a FourCC nor a channel mask');
  return channelFormat(channels, total);
}
