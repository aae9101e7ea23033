import { fillTexture, type TextureData } from 'mortise/imaging';

const SIZE = 256;
const QUARTER = SIZE / 2;

/** Each is given a place from −1 to 1 across its quarter of the card. */
type Quarter = (x: number, y: number) => number[];

/** Ever finer rings, in which a filter that skips texels finds false ones. */
const rings: Quarter = (x, y) => {
  const wave = 0.5 + 0.5 * Math.cos((x * x + y * y) * 56);
  return [0.05 + 0.6 * wave, 0.1 + 0.8 * wave, 0.3 + 0.7 * wave];
};

/** Red and green lines, around a disc of their mean light. The right mix hides the disc. */
const stripes: Quarter = (x, y) => {
  if (Math.hypot(x, y) < 0.55) return [0.735, 0.735, 0.3];
  return Math.floor(((y + 1) * QUARTER) / 2) % 2 ? [1, 0, 0.3] : [0, 1, 0.3];
};

/** Smooth, so that it breaks into bands when colours are few. */
const sunset: Quarter = (x, y) => {
  const glow = Math.exp(-0.9 * (x * x * 0.6 + (y - 0.8) ** 2));
  return [0.2 + 0.9 * glow, 0.12 + 0.72 * glow * glow, 0.5 - 0.15 * glow];
};

/** Thin spokes, which an alpha test loses as they blur. */
const dandelion: Quarter = (x, y) => {
  const reach = Math.hypot(x, y);
  const offSpoke = Math.abs(Math.sin(Math.atan2(y, x) * 10 + reach * 3)) * reach;
  const alpha = reach < 0.92 ? 1.2 - offSpoke * 3.6 : 0;
  return [1, 0.95 - 0.3 * reach, 0.35 + 0.5 * reach, alpha];
};

/** Four things that are hard to shrink. */
export function paintTestCard(): TextureData {
  const quarters = [rings, stripes, sunset, dandelion];
  return fillTexture({ width: SIZE }, ([u, v]) => {
    const quarter = quarters[Math.floor(u * 2) + Math.floor(v * 2) * 2];
    return quarter(((u * 4) % 2) - 1, ((v * 4) % 2) - 1);
  });
}
