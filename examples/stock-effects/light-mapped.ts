import { Mesh } from 'mortise';
import type { MeshData } from 'mortise';

/** Gives a shape the two UV sets of `DualTextureEffect`: the first repeats, the second does not. */
export function lightMapped(shape: MeshData, repeats: number): Mesh {
  const { uv0 } = shape.attributes;
  const attributes = { ...shape.attributes, uv0: uv0?.map((value) => value * repeats), uv1: uv0 };
  return new Mesh({ ...shape, attributes });
}
