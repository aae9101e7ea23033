import type { Pixels } from 'mortise';
import type { HeightField } from 'mortise/geometry';
import { SEA_BED, SIDE } from './island.js';
import { ease, hash, mix, noise } from './noise.js';

/** Lays `0xRRGGBB` over what a texel has so far. */
type Coat = (color: number, share: number) => void;

/** A picture that lies over the whole field, as its UVs do. */
function paint(side: number, texel: (x: number, z: number, coat: Coat) => void): Pixels {
  const data = new Uint8Array(side * side * 4).fill(255);
  let at = 0;
  const coat: Coat = (color, share) => {
    for (let part = 0; part < 3; part++) {
      data[at + part] = mix(data[at + part], (color >> (16 - part * 8)) & 255, share) + 0.5;
    }
  };
  const place = (index: number): number => ((index + 0.5) / side - 0.5) * SIDE;
  for (let row = 0; row < side; row++) {
    for (let column = 0; column < side; column++, at += 4) texel(place(column), place(row), coat);
  }
  return { width: side, height: side, data };
}

function paintLand(field: HeightField): Pixels {
  const normal: [number, number, number] = [0, 1, 0];
  return paint(768, (x, z, coat) => {
    const height = field.heightAt(x, z) ?? SEA_BED;
    coat(0xe2d0a0, 1);
    if (height < 0) return;
    const level = field.normalAt(x, z, normal)?.[1] ?? 1;
    const patches = noise(x / 31, z / 31) + noise(x / 9, z / 9) * 0.5;
    const grain = hash(Math.floor(x), Math.floor(z));
    const woods = ease(5, 12, height) * ease(66, 44, height) * ease(-0.2, 0.2, patches);
    coat(0x7c9c44, ease(1.5, 4, height + patches));
    coat(0x9a965a, ease(35, 80, height + patches * 12));
    coat(0x2e5a34, woods * (0.7 + grain * 0.3));
    coat(0x7a7068, Math.max(ease(0.8, 0.66, level), ease(72, 100, height + patches * 9)));
    coat(0x4c4848, ease(0.74, 0.5, level) * (0.45 + 0.35 * noise(height / 2.5, x / 60)));
    coat(0xf6f8ff, ease(100, 112, height + patches * 8 + (level - 0.7) * 70));
  });
}

function paintSea(field: HeightField): Pixels {
  return paint(384, (x, z, coat) => {
    const height = field.heightAt(x, z) ?? SEA_BED;
    coat(0x0f4670, 1);
    coat(0x1e9aa8, ease(SEA_BED, -2, height));
    coat(0x8adcc8, ease(-4, 0, height));
    coat(0xffffff, ease(-0.9, 0, height) * 0.8);
  });
}

/** The field with its pictures, which take a while to paint and so outlast a scene. */
export class PaintedField {
  readonly land: Pixels;
  readonly sea: Pixels;

  constructor(readonly field: HeightField) {
    this.land = paintLand(field);
    this.sea = paintSea(field);
  }
}
