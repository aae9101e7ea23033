import { checkWhole } from '../../errors/check-whole.js';
import type { TextureData, TextureSource } from '../texture-data.js';
import { levelSize, mostLevels } from '../texture-levels.js';
import { toTextureData } from '../to-texture-data.js';
import { resampleLevels } from './resample-levels.js';
import { prepare, type ResampleOptions } from './resample-options.js';
import { volumesOf } from './volume.js';

/** The options of `generateMips`. */
export interface MipOptions extends ResampleOptions {
  /** How many levels the result has, counting from level 0. By default, all down to one texel. */
  readonly levels?: number;
}

/**
 * Makes each level below `sourceLevel` from the one above it, for every layer and face, or through
 * a volume. The levels down to `sourceLevel` are shared with the source. Blocks are decoded first.
 *
 * @example
 * const leaves = generateMips(picture, { srgb: true, alphaCutoff: 0.5 });
 */
export function generateMips(source: TextureSource, options: MipOptions = {}): TextureData {
  const texture = toTextureData(source);
  const { settings, levels: kept } = prepare('generateMips', texture, options, ['levels']);
  const { format, srgb, sourceLevel } = settings;
  const most = mostLevels(texture.width, texture.height, texture.depth);
  const { levels = most } = options;
  checkWhole('The levels of generateMips', levels, kept.length, most);

  const sizes = Array.from({ length: levels }, (_, level) => levelSize(texture, level));
  const volumes = volumesOf(sizes[sourceLevel], kept[sourceLevel]);
  const made = resampleLevels(volumes, sizes.slice(kept.length), settings);
  return { ...texture, format, srgb, levels: [...kept, ...made] };
}
