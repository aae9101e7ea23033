import { checkWhole } from '../../errors/check-whole.js';
import { checkOptionNames } from '../../errors/options.js';
import type { PlainFormat, TextureShape } from '../texture-data.js';
import { mostLevels } from '../texture-levels.js';
import { checkShape } from '../to-texture-data.js';

/** The texture that a fill makes. */
export interface FillShape<Format = PlainFormat> {
  readonly width: number;
  /** The width, by default. */
  readonly height?: number;
  readonly depth?: number;
  /** `'3d'` by default if there is a depth above 1, and otherwise `'2d'`. */
  readonly dimension?: TextureShape['dimension'];
  readonly layers?: number;
  /** How many mip levels: 1 by default, or `'all'`, down to one texel. */
  readonly levels?: number | 'all';
  /** `'rgba8unorm'` by default. */
  readonly format?: Format;
  /** Says that the function's values are sRGB, as a picture file's are. */
  readonly srgb?: boolean;
}

export interface FillLayout extends TextureShape {
  readonly levels: number;
}

const NAMES = ['width', 'height', 'depth', 'dimension', 'layers', 'levels', 'format', 'srgb'];

/** Checks a shape, and gives it its defaults. */
export function fillLayout(owner: string, given: FillShape<string>): FillLayout {
  checkOptionNames(owner, given, NAMES);
  const { width, height = width, depth = 1, layers = 1, levels = 1 } = given;
  const { dimension = depth > 1 ? '3d' : '2d' } = given;
  const shape = { dimension, width, height, depth, layers };
  checkShape(shape);
  const most = mostLevels(width, height, depth);
  if (levels === 'all') return { ...shape, levels: most };
  checkWhole(`The levels of a ${width}×${height} texture, unless 'all',`, levels, 1, most);
  return { ...shape, levels };
}

/**
 * Where each face of a cube lies, in the order +X, −X, +Y, −Y, +Z, −Z: the way along a row, the way
 * down a column, and its centre.
 */
// prettier-ignore
export const CUBE_FACES = [
  [[0, 0, -1], [0, -1, 0], [1, 0, 0]],
  [[0, 0, 1], [0, -1, 0], [-1, 0, 0]],
  [[1, 0, 0], [0, 0, 1], [0, 1, 0]],
  [[1, 0, 0], [0, 0, -1], [0, -1, 0]],
  [[1, 0, 0], [0, -1, 0], [0, 0, 1]],
  [[-1, 0, 0], [0, -1, 0], [0, 0, -1]],
] as const;
