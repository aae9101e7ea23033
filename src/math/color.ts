import { srgbToLinear } from './srgb.js';

/** `0xRRGGBB` as three sRGB values from 0 to 1, for the stock effects. */
export function rgb(color: number): [r: number, g: number, b: number] {
  return [((color >> 16) & 0xff) / 0xff, ((color >> 8) & 0xff) / 0xff, (color & 0xff) / 0xff];
}

/** `0xRRGGBB` in linear light, for `PbrEffect` and the scene's lights. */
export function linearRgb(color: number): [r: number, g: number, b: number] {
  const [r, g, b] = rgb(color);
  return [srgbToLinear(r), srgbToLinear(g), srgbToLinear(b)];
}
