import type { StoredTexture } from '../formats/image-formats.js';
import type { Picture } from '../imaging/picture.js';
import { token } from '../wiring/token.js';
import type { LoadOptions } from './assets.js';
import type { DecodedImage } from './image-asset.js';
import type { Texture } from './texture.js';

/** All but 8-bit pixels and bitmaps need the `textureFormats` module. */
export type TextureImage = DecodedImage | Picture | StoredTexture;

/** How a picture becomes a texture. */
export interface TextureOptions {
  /** Kept byte for byte, not premultiplied: for normals, heights, masks, and colour whose alpha is unused. */
  readonly data?: boolean;
  /** Store as sRGB, so that shaders read linear light. Defaults to `forceSrgb`, except for `data`. */
  readonly srgb?: boolean;
  /** Make a whole mip chain. Defaults to `generateMips`. */
  readonly mips?: boolean;
}

/** The options of `TextureLoader.load`. */
export interface TextureLoadOptions extends TextureOptions, LoadOptions {}

/** Hands out textures. Each one handed out holds a reference until it is released. */
export interface TextureLoader {
  /**
   * Looks for the file at its path, then in each search folder. Colour is premultiplied.
   *
   * @example
   * const ship = await textures.load('ship.png', { mips: true });
   */
  load(path: string, options?: TextureLoadOptions): Promise<Texture>;
  /** Makes a texture from straight-alpha pixels, which it copies, or from a bitmap or a `TextureData`, which must then stay as it is. */
  create(image: TextureImage, options?: TextureOptions & { readonly label?: string }): Texture;
  /** Gives up one reference. The last one frees the texture. */
  release(texture: Texture): void;
}

/**
 * Loads each texture once, and counts who uses it.
 *
 * @example
 * const ship = await engine.get(TextureCache).load('ship.png');
 */
export interface TextureCache extends TextureLoader {
  /** True at first. While false, `load` neither reads nor fills the cache. */
  sharing: boolean;
  searchFolders: readonly string[];
  forceSrgb: boolean;
  generateMips: boolean;

  /** The cached texture that `load` would give, if any. It takes no reference. */
  find(path: string, options?: TextureLoadOptions): Texture | undefined;
  /** How many references a texture has; 0 once it is freed. */
  references(texture: Texture): number;
  /** Forgets every name, so that files are read again. The textures and their indices stay. */
  forget(): void;

  /** How many textures are alive. */
  readonly count: number;
  /** The living textures in load order. An index out of range is an error. */
  at(index: number): Texture;
  /** -1 if the texture is not alive in this cache. */
  indexOf(texture: Texture): number;
}

export const TextureCache = token<TextureCache>('TextureCache');

/** Loads through the `TextureCache`, and releases it all when the scene ends. It needs the `sceneTextures` module. */
export const SceneTextures = token<TextureLoader>('SceneTextures');
