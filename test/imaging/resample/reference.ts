// Resampling the slow way: each filter is sampled from its definition, and every texel is summed.

import type { ResizeOptions, TextureData } from 'mortise/imaging';
import { toLinear, toSrgb } from '../../support/srgb.js';
import { ONES } from './textures.js';

function weights(filter: string, at: number, from: number, to: number, edge = 'wrap'): number[] {
  const shares = new Array<number>(from).fill(0);
  const add = (texel: number, share: number) => {
    const cycle = (texel + 2 * from) % (2 * from);
    shares[edge === 'wrap' ? cycle % from : Math.min(cycle, 2 * from - 1 - cycle)] += share;
  };
  const interpolate = (place: number, share: number) => {
    for (let texel = -1; texel <= from; texel++) {
      const tent = 1 - Math.abs(texel + 0.5 - place);
      if (tent > 1e-9) add(texel, share * tent);
    }
  };
  if (filter === 'none' && at < from) add(at, 1);
  if (filter === 'point') add(Math.floor((at * from) / to), 1);
  if (filter === 'linear') interpolate(((at + 0.5) * from) / to, 1);
  // No step has an edge or a centre of a texel inside it, so its middle gives its mean exactly.
  for (let step = 0; step < 2 * from; step++) {
    const place = ((at + (step + 0.5) / (2 * from)) * from) / to;
    if (filter === 'box') add(Math.floor(place), 1 / (2 * from));
    if (filter === 'triangle') interpolate(place, 1 / (2 * from));
  }
  return shares;
}

/** The stored values of a resized picture or volume, not rounded. */
export function referenceResize(texture: TextureData, options: ResizeOptions): number[] {
  const { width, height, depth = texture.depth, filter = 'box' } = options;
  const one = ONES[texture.format];
  const decode = (value: number) => (texture.srgb ? toLinear((value / one) * 255) : value);
  const encode = (light: number) => (texture.srgb ? (toSrgb(light) / 255) * one : light);
  const [data] = texture.levels;
  const result: number[] = [];
  for (let at = 0; at < width * height * depth; at++) {
    const [x, y, z] = [
      at % width,
      Math.floor(at / width) % height,
      Math.floor(at / width / height),
    ];
    const across = weights(filter, x, texture.width, width, options.edgeU);
    const down = weights(filter, y, texture.height, height, options.edgeV);
    const through = weights(filter, z, texture.depth, depth, options.edgeW);
    const shares = through.flatMap((w) => down.flatMap((v) => across.map((u) => u * v * w)));
    const sum = (valueAt: (start: number) => number) =>
      shares.reduce((total, share, texel) => total + share * valueAt(texel * 4), 0);
    const alpha = sum((start) => data[start + 3]);
    const weighed = alpha > 0 && !texture.premultiplied && !options.data;
    for (let color = 0; color < 3; color++) {
      const weight = (start: number) => (weighed ? data[start + 3] / alpha : 1);
      result.push(encode(sum((start) => decode(data[start + color]) * weight(start))));
    }
    result.push(alpha);
  }
  return result;
}
