import { invalidArgument } from '../../errors/mortise-error.js';
import type { Texture } from '../../interfaces/texture.js';

/** Catches a missing `await`, a path in place of a texture, a cube or the like, and a released texture. */
export function checkTexture(texture: Texture): Texture {
  const resource = (texture as Partial<Texture> | undefined)?.resource;
  if (resource && !resource.disposed && (texture.dimension ?? '2d') === '2d') return texture;
  const state = resource?.disposed
    ? 'has been freed'
    : `is ${String(resource && texture.dimension)}`;
  const given = resource ? `"${resource.label}", which ${state}` : texture;
  throw invalidArgument("A sprite's texture", 'a loaded Texture, and 2D', given);
}
