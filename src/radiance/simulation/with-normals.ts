import { generateNormals } from '../../geometry/generate-normals.js';
import type { Vector3 } from '../../math/vector.js';
import { placeSurface, type PlacedSurface } from './place-surface.js';
import type { CheckedSurface } from './read-surface.js';

/** A surface that gets a transfer. */
export interface ShadedSurface extends PlacedSurface {
  /** Its mesh's. */
  readonly normal: Float32Array;
}

/** Places a surface, with smooth normals if it has none. */
export function placeWithNormals(surface: CheckedSurface, origin: Vector3): ShadedSurface {
  const { mesh, vertexAlbedo } = surface;
  const { normal } = mesh.attributes;
  if (normal) return { ...placeSurface(surface, origin), normal };

  // Faces that are back to back split their vertices, and the albedo must follow.
  const tint = vertexAlbedo && Float32Array.from(vertexAlbedo);
  const shaded = generateNormals({ ...mesh, attributes: { ...mesh.attributes, [TINT]: tint } });
  const { [TINT]: split, ...others } = shaded.attributes;
  const attributes = { ...others, position: shaded.attributes.position };
  return placeWithNormals(
    { ...surface, mesh: { ...shaded, attributes }, vertexAlbedo: split },
    origin,
  );
}

const TINT = 'mortise.vertexAlbedo';
