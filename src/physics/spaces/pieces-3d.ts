import { asJson } from '../../errors/as-json.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import { Mesh } from '../../geometry/mesh.js';
import type { HeightField } from '../../geometry/terrain/height-field.js';
import { intersectHeightField } from '../../geometry/terrain/intersect-height-field.js';
import type { Shape3D } from '../../interfaces/physics.js';
import { dot, readVector, scaled, vector, type Vector } from '../vectors.js';
import { checkHull, scaledPoints, sizeOf } from './sizes.js';
import type { Piece, Rapier } from './space.js';

export function piece3D(rapier: typeof Rapier, shape: Shape3D, scale: Vector): Piece {
  const { x, y, z } = sizeOf(scale);
  switch (shape.shape) {
    case 'box': {
      const size = readVector('A size', shape.size, 3);
      return { shape: new rapier.Cuboid((size.x * x) / 2, (size.y * y) / 2, (size.z * z) / 2) };
    }
    case 'sphere':
      return { shape: new rapier.Ball(shape.radius * Math.max(x, y, z)) };
    case 'capsule': {
      const radius = shape.radius * Math.max(x, z);
      return { shape: new rapier.Capsule(Math.max((shape.height * y) / 2 - radius, 0), radius) };
    }
    case 'cylinder':
    case 'cone': {
      const Round = shape.shape === 'cone' ? rapier.Cone : rapier.Cylinder;
      return { shape: new Round((shape.height * y) / 2, shape.radius * Math.max(x, z)) };
    }
    case 'convex':
    case 'triangles': {
      const { data } = shape.mesh instanceof Mesh ? shape.mesh : new Mesh(shape.mesh);
      const points = scaledPoints(data.attributes.position, scale, 3);
      if (shape.shape === 'convex') {
        checkHull(data.attributes.position, 3);
        return { shape: new rapier.ConvexPolyhedron(points, null) };
      }
      const { indices, topology = 'triangles' } = data;
      if (topology !== 'triangles' || indices.length === 0) {
        const found = indices.length === 0 ? 'empty' : topology;
        throw invalidArgument("A triangles shape's mesh", 'made of triangles', found);
      }
      const flags = rapier.TriMeshFlags.FIX_INTERNAL_EDGES_TWO_SIDED;
      return { shape: new rapier.TriMesh(points, Uint32Array.from(indices), flags) };
    }
    case 'terrain':
      if (scale.x < 0 || scale.y < 0 || scale.z < 0) {
        throw invalidArgument("A terrain collider's scale", 'positive', asJson(scale));
      }
      return terrainPiece(rapier, shape.field, vector(x, y, z));
  }
}

/** Rapier cuts each cell along the other diagonal, so its field is laid a quarter turn round. */
function terrainPiece(rapier: typeof Rapier, field: HeightField, scale: Vector): Piece {
  const { columns, rows, bounds } = field;
  const heights = new Float32Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    heights.set(
      field.heights.subarray(row * columns, (row + 1) * columns),
      (rows - 1 - row) * columns,
    );
  }
  const size = vector(bounds.max[2] * 2 * scale.z, scale.y, bounds.max[0] * 2 * scale.x);
  const flags = rapier.HeightFieldFlags.FIX_INTERNAL_EDGES;
  return {
    shape: new rapier.Heightfield(columns - 1, rows - 1, heights, size, flags),
    rotation: { x: 0, y: Math.SQRT1_2, z: 0, w: Math.SQRT1_2 },
    // Rapier's rays slip through where they fall exactly on a line of the grid.
    castRay(origin, direction, maxDistance) {
      const inField = ({ x, y, z }: Vector) => [z / scale.x, y / scale.y, -x / scale.z];
      const hit = intersectHeightField(
        { origin: inField(origin), direction: inField(direction), maxDistance },
        field,
      );
      if (!hit) return undefined;
      const normal = vector(
        -hit.normal[2] / scale.z,
        hit.normal[1] / scale.y,
        hit.normal[0] / scale.x,
      );
      const factor = (hit.frontFace ? 1 : -1) / Math.sqrt(dot(normal, normal));
      return { timeOfImpact: hit.distance, normal: scaled(normal, factor) };
    },
  };
}
