import { checkWhole } from '../errors/check-whole.js';
import { checkOptionNames } from '../errors/options.js';
import { decodeBlocks } from './blocks/decode-blocks.js';
import type { Picture } from './picture.js';
import { pictureLength } from './texel-formats.js';
import type { TextureData, TextureSource } from './texture-data.js';
import { levelSize } from './texture-levels.js';
import { toTextureData } from './to-texture-data.js';

/** Which picture of a texture. Each is 0 by default. */
export interface PictureChoice {
  readonly level?: number;
  readonly layer?: number;
  /** Of a cube: 0 to 5 are +X, −X, +Y, −Y, +Z and −Z. */
  readonly face?: number;
  /** Of a volume, at that level. */
  readonly slice?: number;
}

/**
 * One picture of a texture, with its values as they are stored. It shares the array of a plain
 * texture. Of blocks, only this picture is decoded.
 *
 * @example
 * const sky = pictureOf(cube, { face: 2, level: 1 });
 */
export function pictureOf(source: TextureSource, choice: PictureChoice = {}): Picture {
  const { width, height, levels } = decodeBlocks(cutOut('pictureOf', source, choice));
  return { width, height, data: levels[0] };
}

/** One picture as a texture of its own, which keeps the format and the flags. */
export function cutOut(owner: string, source: TextureSource, choice: PictureChoice): TextureData {
  checkOptionNames(owner, choice, ['level', 'layer', 'face', 'slice']);
  const { level = 0, layer = 0, face = 0, slice = 0 } = choice;
  const texture = toTextureData(source);
  checkWhole(`The level of ${owner}`, level, 0, texture.levels.length - 1);
  const { width, height, depth } = levelSize(texture, level);
  const faces = texture.dimension === 'cube' ? 6 : 1;
  checkWhole(`The layer of ${owner}`, layer, 0, texture.layers - 1);
  checkWhole(`The face of ${owner}`, face, 0, faces - 1);
  checkWhole(`The slice of ${owner}`, slice, 0, depth - 1);
  const length = pictureLength(texture.format, width, height);
  const start = (layer * faces + face + slice) * length;
  const levels = [texture.levels[level].subarray(start, start + length)];
  return { ...texture, dimension: '2d', width, height, depth: 1, layers: 1, levels };
}
