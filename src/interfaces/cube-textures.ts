import type { FloatPixels } from '../imaging/float-pixels.js';
import { token } from '../wiring/token.js';
import type { LoadOptions } from './assets.js';
import type { DecodedImage } from './image-asset.js';
import type { Texture } from './texture.js';

/** Dispose it, or bind it with `toResult` or `toAsyncResult` so that the engine does. */
export interface CubeTexture extends Texture {
  dispose(): void;
}

/**
 * Makes cube maps, with mips. Faces come in the order +X, −X, +Y, −Y, +Z, −Z, and are kept byte for
 * byte. A panorama is equirectangular, with +X at its centre.
 */
export interface CubeTextures {
  /**
   * One path is a panorama: a Radiance `.hdr`, or any picture. Six are faces.
   *
   * @example
   * environment.map = await cubes.load('beach.hdr');
   */
  load(path: string | readonly string[], options?: LoadOptions): Promise<CubeTexture>;
  fromPanorama(image: FloatPixels | DecodedImage, label?: string): CubeTexture;
  /** The pictures are read again after a device loss, so leave them as they are. */
  fromFaces(faces: readonly DecodedImage[], label?: string): CubeTexture;
}

export const CubeTextures = token<CubeTextures>('CubeTextures');
