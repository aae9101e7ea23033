import { invalidArgument } from '../../errors/mortise-error.js';
import type { TextureSource } from '../../imaging/texture-data.js';
import { toTextureData } from '../../imaging/to-texture-data.js';
import type { ShLight } from '../transfer.js';
import { shEvaluate } from './evaluate.js';
import { checkProjectOptions, forEachRow, type ShProjectOptions } from './light-rows.js';
import { shRotate } from './rotate.js';

/** Rows are cut into at least this many rings in all, so that a small picture is integrated well. */
const LEAST_RINGS = 1024;
const SWAP_Y_AND_Z = [1, 0, 0, 0, 0, 1, 0, 1, 0];

/**
 * The light of an equirectangular picture, as the skybox shows it: +Y at the top, +X at the centre
 * and +Z to the right of that. Alpha is ignored.
 *
 * @example
 * const sky = shFromPanorama(await decodeImage(hdrBytes), { order: 4 });
 */
export function shFromPanorama(source: TextureSource, options: ShProjectOptions): ShLight {
  checkProjectOptions('shFromPanorama', options);
  const texture = toTextureData(source);
  if (texture.dimension !== '2d') {
    const found = texture.dimension === 'cube' ? 'a cube. Use shFromCube' : 'a volume';
    throw invalidArgument('A panorama', 'a picture', found);
  }
  // With the pole along Z, a basis function is a wave along a row, times a function of the row.
  const { order } = options;
  const { width, height } = texture;
  const waves = Array.from({ length: 2 * order - 1 }, (_, at) => waveOf(at - order + 1, width));
  const sums = new Float64Array(3 * order * order);
  forEachRow(texture, 0, options, (row, y) => {
    const profile = profileOf(order, y, height);
    for (let m = 1 - order; m < order; m++) {
      const color = sumAlong(row, waves[m + order - 1]);
      for (let band = Math.abs(m); band < order; band++) {
        const middle = band * band + band;
        for (let channel = 0; channel < 3; channel++) {
          sums[channel * order * order + middle + m] +=
            color[channel] * profile[middle + Math.abs(m)];
        }
      }
    }
  });
  return shRotate(sums, SWAP_Y_AND_Z);
}

/** The integral over each column of cos(mφ), or of sin(−mφ) if m is below 0. */
function waveOf(m: number, width: number): Float64Array {
  const half = Math.PI / width;
  const gain = m ? (2 * Math.sin(m * half)) / m : 2 * half;
  return Float64Array.from({ length: width }, (_, x) => {
    const around = (2 * x + 1) * half - Math.PI;
    return gain * (m < 0 ? Math.sin(-m * around) : Math.cos(m * around));
  });
}

/** The integral of the basis down one row, at φ = 0. */
function profileOf(order: number, y: number, height: number): Float64Array {
  const profile = new Float64Array(order * order);
  const basis = new Float64Array(order * order);
  const rings = Math.ceil(LEAST_RINGS / height);
  const step = Math.PI / (height * rings);
  for (let ring = y * rings; ring < (y + 1) * rings; ring++) {
    const polar = (ring + 0.5) * step;
    const area = 2 * Math.sin(polar) * Math.sin(step / 2);
    shEvaluate(order, [Math.sin(polar), 0, Math.cos(polar)], basis);
    for (let at = 0; at < basis.length; at++) profile[at] += basis[at] * area;
  }
  return profile;
}

function sumAlong(row: Float64Array, wave: Float64Array): number[] {
  let red = 0;
  let green = 0;
  let blue = 0;
  for (let x = 0; x < wave.length; x++) {
    red += row[x * 4] * wave[x];
    green += row[x * 4 + 1] * wave[x];
    blue += row[x * 4 + 2] * wave[x];
  }
  return [red, green, blue];
}
