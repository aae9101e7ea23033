import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import type { Picture, Texels } from '../picture.js';
import type { TextureData, TextureSource } from '../texture-data.js';
import { levelLength, levelSize } from '../texture-levels.js';
import { checkShape, toTextureData } from '../to-texture-data.js';
import { resampleLevels } from './resample-levels.js';
import { prepare, type ResampleOptions } from './resample-options.js';
import { volumesOf } from './volume.js';

/** The options of `resize`. */
export interface ResizeOptions extends ResampleOptions {
  readonly width: number;
  readonly height: number;
  /** Of a volume. By default, that of the source level. */
  readonly depth?: number;
}

/** 16384×16384. */
const MOST_TEXELS = 2 ** 28;

/**
 * Makes a picture of another size, or a texture of one level with the same layers and faces.
 * Blocks are decoded first.
 *
 * @example
 * const thumbnail = resize(photo, { width: 160, height: 90, srgb: true });
 */
export function resize(source: TextureData, options: ResizeOptions): TextureData;
export function resize<Data extends Texels>(
  source: Picture & { readonly data: Data },
  options: ResizeOptions,
): Picture & { readonly data: Data };
export function resize(source: TextureSource, options: ResizeOptions): TextureSource;
export function resize(source: TextureSource, options: ResizeOptions): TextureSource {
  const texture = toTextureData(source);
  const { settings, levels } = prepare('resize', texture, options, ['width', 'height', 'depth']);
  const { format, srgb, sourceLevel } = settings;
  const from = levelSize(texture, sourceLevel);
  const { width, height, depth = from.depth } = options;
  if (texture.dimension !== '3d' && depth !== 1) {
    throw invalidArgument('The depth of resize', '1 unless the source is a volume', depth);
  }
  const shape = { ...texture, width, height, depth };
  checkShape(shape);
  if (
    Math.max(width, height, depth) > MOST_TEXELS ||
    levelLength(shape, format, 0) > MOST_TEXELS * 4
  ) {
    const message = `Resizing to ${width}×${height}×${depth} makes over ${MOST_TEXELS} texels. Choose a smaller size.`;
    throw new MortiseError('limit-exceeded', message);
  }

  const [data] = resampleLevels(
    volumesOf(from, levels[sourceLevel]),
    [levelSize(shape, 0)],
    settings,
  );
  return 'levels' in source ? { ...shape, format, srgb, levels: [data] } : { width, height, data };
}
