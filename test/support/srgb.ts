/** From an sRGB byte to linear light from 0 to 1. */
export const toLinear = (byte) =>
  byte <= 10.31 ? byte / 255 / 12.92 : ((byte / 255 + 0.055) / 1.055) ** 2.4;

/** From linear light to an sRGB byte, not rounded. */
export const toSrgb = (light) =>
  255 * (light <= 0.0031308 ? light * 12.92 : 1.055 * light ** (1 / 2.4) - 0.055);
