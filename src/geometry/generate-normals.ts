// Thürmer and Wüthrich, "Computing Vertex Normals from Polygonal Facets", 1998.
import { invalidArgument } from '../errors/mortise-error.js';
import { addScaled, cross, directionOf, dot, vectorAt, type Vector3 } from '../math/vector.js';
import { checkTriangles } from './check-mesh.js';
import { angleBetween, edgesAt, withCornerAttribute } from './corners.js';
import { findEqualVertices } from './find-equal-vertices.js';
import type { MeshData } from './mesh-data.js';

/** The options of `generateNormals`. */
export interface NormalOptions {
  /** Faces whose normals differ by more meet in a sharp edge. 0 is flat; π, the default, smooth. */
  readonly creaseAngle?: number;
}

const UP: Vector3 = [0, 1, 0];

/**
 * The mesh with new normals: at each position, the mean of the faces there, weighted by their
 * angles. A UV seam leaves no mark. Vertices are split along creases.
 *
 * @example
 * const shaded = generateNormals(mesh, { creaseAngle: Math.PI / 6 });
 */
export function generateNormals(
  mesh: MeshData,
  { creaseAngle = Math.PI }: NormalOptions = {},
): MeshData {
  checkTriangles(mesh, 'generateNormals');
  if (!(creaseAngle >= 0)) throw invalidArgument('creaseAngle', '0 or more', creaseAngle);
  const { indices, attributes } = mesh;
  const places = findEqualVertices([attributes.position], attributes.position.length / 3);
  const faceNormals = new Float64Array(indices.length);
  const angles = new Float64Array(indices.length);
  const lastCornerAt = new Int32Array(places.length).fill(-1);
  const previousCorner = new Int32Array(indices.length);
  indices.forEach((vertex, corner) => {
    const edges = edgesAt(mesh, corner);
    if (corner % 3 === 0) faceNormals.set(directionOf(cross(...edges)) ?? [0, 0, 0], corner);
    angles[corner] = angleBetween(...edges);
    previousCorner[corner] = lastCornerAt[places[vertex]];
    lastCornerAt[places[vertex]] = corner;
  });

  const faceNormalAt = (corner: number) => vectorAt(faceNormals, Math.floor(corner / 3));
  // The allowance keeps faces together that only rounding tells apart.
  const leastCosine = Math.cos(Math.min(creaseAngle, Math.PI)) - 1e-10;
  const meanAround = (place: number, own?: Vector3) => {
    let sum: Vector3 = [0, 0, 0];
    for (let corner = lastCornerAt[place]; corner >= 0; corner = previousCorner[corner]) {
      const other = faceNormalAt(corner);
      if (!own || dot(own, other) >= leastCosine) sum = addScaled(sum, other, angles[corner]);
    }
    return directionOf(sum, 1e-9);
  };

  const normals = new Float32Array(indices.length * 3);
  lastCornerAt.forEach((last, place) => {
    const smooth = meanAround(place);
    for (let corner = last; corner >= 0; corner = previousCorner[corner]) {
      // A face with no area has no normal, and faces that are back to back have no mean.
      const own = directionOf(faceNormalAt(corner));
      const mean = own && creaseAngle < Math.PI ? meanAround(place, own) : smooth;
      normals.set(mean ?? own ?? UP, corner * 3);
    }
  });
  return withCornerAttribute(mesh, 'normal', normals, UP);
}
