import { invalidArgument } from '../../errors/mortise-error.js';
import type { Texture } from '../../interfaces/texture.js';

/** Catches a missing `await`, a path in place of a texture, and a texture that has been released. */
export function checkTexture(texture: Texture): Texture {
  const resource = (texture as Partial<Texture> | undefined)?.resource;
  if (resource && !resource.disposed) return texture;
  throw invalidArgument(
    "A sprite's texture",
    'a loaded Texture',
    resource ? `"${resource.label}", which has been freed` : texture,
  );
}
