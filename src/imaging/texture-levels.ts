import { pictureLength } from './texel-formats.js';
import type { TexelFormat, TextureShape } from './texture-data.js';

/** The size of one mip level. */
export interface LevelSize {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  /** How many pictures the level holds: slices, or faces of every layer. */
  readonly pictures: number;
}

/** Sizes halve, rounded down, and stop at 1. */
export function levelSize(shape: TextureShape, level: number): LevelSize {
  const depth = Math.max(shape.depth >> level, 1);
  return {
    width: Math.max(shape.width >> level, 1),
    height: Math.max(shape.height >> level, 1),
    depth,
    pictures: depth * shape.layers * (shape.dimension === 'cube' ? 6 : 1),
  };
}

/** The length of a level's array. */
export function levelLength(shape: TextureShape, format: TexelFormat, level: number): number {
  const { width, height, pictures } = levelSize(shape, level);
  return pictureLength(format, width, height) * pictures;
}

/** How many levels a whole mip chain has. */
export function mostLevels(width: number, height = width, depth = 1): number {
  return 32 - Math.clz32(Math.max(width, height, depth));
}
