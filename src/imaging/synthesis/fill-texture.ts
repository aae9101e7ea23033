import { invalidArgument, MortiseError, unknownName } from '../../errors/mortise-error.js';
import type { Texels } from '../picture.js';
import { roundRow } from '../round-row.js';
import { formatOf, PLAIN_FORMATS } from '../texel-formats.js';
import type { TextureData, TextureShape } from '../texture-data.js';
import { levelLength, levelSize } from '../texture-levels.js';
import { CUBE_FACES, fillLayout, type FillShape } from './fill-shape.js';

type Vector = [x: number, y: number, z: number];

/** Which picture of the texture is being filled. `face` is 0 unless it is a cube. */
export interface FillPlace {
  readonly level: number;
  readonly layer: number;
  readonly face: number;
}

/**
 * Gives a texel's red, green, blue and, unless it is 1, alpha: as its result, or in `color`. The
 * arguments are reused from one texel to the next.
 */
export type FillFunction = (
  position: Readonly<Vector>,
  texelSize: Readonly<Vector>,
  color: Float64Array,
  place: FillPlace,
  // eslint-disable-next-line @typescript-eslint/no-invalid-void-type -- Filling `color` is enough.
) => ArrayLike<number> | void;

/** A level this long is 2 GiB at 8 bits, which is all that some hosts let one array hold. */
const LONGEST_LEVEL = 2 ** 31;
const FLAT = [
  [1, 0, 0],
  [0, 1, 0],
  [0, 0, 0],
];

/**
 * Calls a function for every texel of every level. The position is the texel's centre, from 0 to 1;
 * on a cube it is a point of the surface, from −1 to 1. Values are clamped to what the format holds.
 *
 * @example
 * const ramp = fillTexture({ width: 256, levels: 'all' }, ([u, v]) => [u, v, 0]);
 */
export function fillTexture(shape: FillShape, fill: FillFunction): TextureData {
  const { levels: length, ...layout } = fillLayout('fillTexture', shape);
  const { format = 'rgba8unorm', srgb = false } = shape;
  const formats = Object.keys(PLAIN_FORMATS);
  if (!formats.includes(format)) throw unknownName('plain format', format, formats);
  if (typeof fill !== 'function') throw invalidArgument('A fill', 'a function', fill);
  const longest = levelLength(layout, format, 0);
  if (longest > LONGEST_LEVEL) {
    const problem = `A fill of ${longest / 4} texels is over the ${LONGEST_LEVEL / 4} that an array holds`;
    throw new MortiseError('limit-exceeded', `${problem}. Make it smaller.`);
  }

  const levels = Array.from({ length }, (_, level) => {
    const data = new PLAIN_FORMATS[format].array(levelLength(layout, format, level));
    fillLevel(data, layout, level, fill);
    return data;
  });
  return { ...layout, format, levels, srgb, premultiplied: false };
}

function fillLevel(data: Texels, shape: TextureShape, level: number, fill: FillFunction): void {
  const { width, height, depth, pictures } = levelSize(shape, level);
  const [cube, volume] = [shape.dimension === 'cube', shape.dimension === '3d'];
  const rounding = { format: formatOf(data), dither: false };
  const { one } = PLAIN_FORMATS[rounding.format];
  const row = new Float64Array(width * 4);
  const color = new Float64Array(4);
  const position: Vector = [0.5, 0.5, 0.5];
  const texelSize: Vector = [0.5, 0.5, 0.5];
  const [span, least] = cube ? [2, -1] : [1, 0];

  for (let picture = 0; picture < pictures; picture++) {
    const face = cube ? picture % 6 : 0;
    const place = { level, layer: Math.floor(picture / (pictures / shape.layers)), face };
    const [right, down, origin] = (cube ? CUBE_FACES[face] : FLAT).map((v) => Float64Array.from(v));
    for (let axis = 0; axis < 3; axis++) {
      texelSize[axis] = span * (Math.abs(right[axis]) / width + Math.abs(down[axis]) / height);
    }
    if (volume) [origin[2], texelSize[2]] = [(picture + 0.5) / depth, 1 / depth];

    for (let y = 0; y < height; y++) {
      const t = (span * (y + 0.5)) / height + least;
      for (let x = 0; x < width; x++) {
        const s = (span * (x + 0.5)) / width + least;
        for (let axis = 0; axis < 3; axis++) {
          position[axis] = origin[axis] + right[axis] * s + down[axis] * t;
        }
        color[0] = color[1] = color[2] = NaN;
        color[3] = 1;
        const result: unknown = fill(position, texelSize, color, place);
        if (isColor(result)) for (let at = 0; at < result.length; at++) color[at] = result[at];
        for (let at = 0; at < 4; at++) {
          if (Number.isNaN(color[at])) throw noColor(result, color, [x, y, picture], level);
          row[x * 4 + at] = color[at] * one;
        }
      }
      roundRow(row, rounding, y, 0);
      data.set(row, (picture * height + y) * row.length);
    }
  }
}

function isColor(result: unknown): result is ArrayLike<number> {
  if (typeof result !== 'object' || !result) return false;
  const { length } = result as ArrayLike<number>;
  return length === 3 || length === 4;
}

function noColor(result: unknown, color: Float64Array, at: Vector, level: number): MortiseError {
  const where = `texel (${at[0]}, ${at[1]}) of picture ${at[2]} of level ${level}`;
  const filled = !color.subarray(0, 3).every(Number.isNaN);
  const given = result === undefined ? (filled ? color : 'nothing or NaN') : result;
  const shown = typeof given === 'object' && given && 'length' in given;
  const text = shown ? `[${Array.from(given as ArrayLike<unknown>, String).join(', ')}]` : given;
  const rule = '3 or 4 numbers, returned or put in its third argument';
  return invalidArgument(`The fill's colour for ${where}`, rule, text);
}
