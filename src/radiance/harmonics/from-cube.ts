import { invalidArgument } from '../../errors/mortise-error.js';
import type { TextureData, TextureSource } from '../../imaging/texture-data.js';
import { toTextureData } from '../../imaging/to-texture-data.js';
import type { ShLight } from '../transfer.js';
import { shEvaluate } from './evaluate.js';
import { checkProjectOptions, forEachRow, type ShProjectOptions } from './light-rows.js';

/** Texels are cut into at least this many cells across a face, so that a small one is integrated well. */
const LEAST_CELLS = 64;

/** For each face, the directions of its right, its bottom and its centre. */
// prettier-ignore
const FRAMES = [
  [ 0, 0, -1,   0, -1,  0,    1,  0,  0],
  [ 0, 0,  1,   0, -1,  0,   -1,  0,  0],
  [ 1, 0,  0,   0,  0,  1,    0,  1,  0],
  [ 1, 0,  0,   0,  0, -1,    0, -1,  0],
  [ 1, 0,  0,   0, -1,  0,    0,  0,  1],
  [-1, 0,  0,   0, -1,  0,    0,  0, -1],
];

/**
 * The light of a cube texture, or of six square pictures of +X, −X, +Y, −Y, +Z and −Z, as the skybox
 * shows it. Alpha is ignored.
 *
 * @example
 * const sky = shFromCube(await decodeImage(ddsBytes), { order: 4 });
 */
export function shFromCube(
  source: TextureSource | readonly TextureSource[],
  options: ShProjectOptions,
): ShLight {
  checkProjectOptions('shFromCube', options);
  const { order } = options;
  const count = order * order;
  const textures = texturesOf(source);
  const cuts = Math.ceil(LEAST_CELLS / textures[0].width);
  const cells = textures[0].width * cuts;
  const solidAngles = tabulateSolidAngles(cells);
  const sums = new Float64Array(3 * count);
  const direction = new Float64Array(3);
  const basis = new Float64Array(count);

  const addCells = (frame: number[], row: Float64Array, y: number) => {
    const v = (2 * y + 1) / cells - 1;
    for (let x = 0; x < cells; x++) {
      const u = (2 * x + 1) / cells - 1;
      const length = Math.sqrt(1 + u * u + v * v);
      for (let part = 0; part < 3; part++) {
        direction[part] = (u * frame[part] + v * frame[3 + part] + frame[6 + part]) / length;
      }
      shEvaluate(order, direction, basis);
      const texel = Math.floor(x / cuts) * 4;
      for (let channel = 0; channel < 3; channel++) {
        const light = row[texel + channel] * solidAngles[y * cells + x];
        for (let at = 0; at < count; at++) sums[channel * count + at] += light * basis[at];
      }
    }
  };
  FRAMES.forEach((frame, face) => {
    const whole = textures.length === 1;
    forEachRow(textures[whole ? 0 : face], whole ? face : 0, options, (row, y) => {
      for (let cut = 0; cut < cuts; cut++) addCells(frame, row, y * cuts + cut);
    });
  });
  return Float32Array.from(sums);
}

/** One cube, or six faces. */
function texturesOf(source: TextureSource | readonly TextureSource[]): TextureData[] {
  if (!Array.isArray(source)) {
    const cube = toTextureData(source as TextureSource);
    if (cube.dimension === 'cube') return [cube];
    const found = cube.dimension === '2d' ? 'one picture. Use shFromPanorama' : 'a volume';
    throw invalidArgument('The source of shFromCube', 'a cube or six faces', found);
  }
  if (source.length !== 6) {
    throw invalidArgument("The number of a cube's faces", '6', source.length);
  }
  const faces = source.map(toTextureData);
  const size = faces[0].width;
  faces.forEach(({ dimension, width, height }, face) => {
    if (dimension === '2d' && width === size && height === size) return;
    const found = `${width}×${height} and ${dimension}`;
    throw invalidArgument(`Face ${face} of a cube`, `a picture of ${size}×${size}`, found);
  });
  return faces;
}

/** The exact solid angle of each cell of a face, from that between the centre and each corner. */
function tabulateSolidAngles(cells: number): Float32Array {
  const cornersOf = (y: number) =>
    Float64Array.from({ length: cells + 1 }, (_, x) => {
      const [u, v] = [(2 * x) / cells - 1, (2 * y) / cells - 1];
      return Math.atan((u * v) / Math.sqrt(1 + u * u + v * v));
    });
  const angles = new Float32Array(cells * cells);
  for (let y = 0, above = cornersOf(0); y < cells; y++) {
    const below = cornersOf(y + 1);
    for (let x = 0; x < cells; x++) {
      angles[y * cells + x] = below[x + 1] - below[x] - above[x + 1] + above[x];
    }
    above = below;
  }
  return angles;
}
