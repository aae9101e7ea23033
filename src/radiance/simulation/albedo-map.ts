import { pictureOf } from '../../imaging/picture-of.js';
import { formatOf, PLAIN_FORMATS } from '../../imaging/texel-formats.js';
import type { TextureSource } from '../../imaging/texture-data.js';
import { srgbToLinear } from '../../math/srgb.js';

/** RGB in linear light, where `MAP_WHITE` stands for 1. */
export interface AlbedoMap {
  readonly width: number;
  readonly height: number;
  readonly rgb: Uint16Array;
}

export const MAP_WHITE = 65_535;
/** Bounced light shows no finer detail, and a worker may need a copy of every map. */
const LONGEST_SIDE = 1024;

export function createAlbedoMap(texture: TextureSource): AlbedoMap {
  const picture = pictureOf(texture);
  const { data } = picture;
  const { one } = PLAIN_FORMATS[formatOf(data)];
  const decoded = new Float32Array(one + 1).map((_, value) => srgbToLinear(value / one));
  const lightAt = (at: number) => {
    if (!(data[at] > 0)) return 0;
    return data instanceof Float32Array ? Math.min(data[at], 1) : decoded[data[at]];
  };

  const width = Math.min(picture.width, LONGEST_SIDE);
  const height = Math.min(picture.height, LONGEST_SIDE);
  const sums = new Float32Array(width * height * 3);
  const counts = new Uint32Array(width * height);
  for (let y = 0, from = 0; y < picture.height; y++) {
    const row = Math.floor((y * height) / picture.height) * width;
    for (let x = 0; x < picture.width; x++, from += 4) {
      const to = row + Math.floor((x * width) / picture.width);
      counts[to]++;
      for (let channel = 0; channel < 3; channel++) {
        sums[to * 3 + channel] += lightAt(from + channel);
      }
    }
  }
  const rgb = new Uint16Array(sums.length).map((_, at) =>
    Math.round((sums[at] / counts[Math.floor(at / 3)]) * MAP_WHITE),
  );
  return { width, height, rgb };
}
