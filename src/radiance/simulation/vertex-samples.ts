import { findEqualVertices } from '../../geometry/find-equal-vertices.js';
import { vectorAt } from '../../math/vector.js';
import type { ShadedSurface } from './with-normals.js';
import type { SampleSet } from './sample-batch.js';

/** Vertices with one position and normal, as along a UV seam, are one sample on all their faces. */
export function vertexSamples({ mesh, position, normal, faces }: ShadedSurface): SampleSet {
  const size = position.length / 3;
  const firsts = findEqualVertices([position, normal], size);
  const lastCorner = new Int32Array(size).fill(-1);
  const previousCorner = new Int32Array(mesh.indices.length);
  for (const face of faces) {
    for (let corner = face * 3; corner < face * 3 + 3; corner++) {
      const vertex = firsts[mesh.indices[corner]];
      previousCorner[corner] = lastCorner[vertex];
      lastCorner[vertex] = corner;
    }
  }
  return {
    size,
    traced: firsts.filter((first, vertex) => first === vertex),
    sampleAt(vertex) {
      const around: number[] = [];
      for (let corner = lastCorner[vertex]; corner >= 0; corner = previousCorner[corner]) {
        around.push(Math.floor(corner / 3));
      }
      return {
        position: vectorAt(position, vertex),
        normal: vectorAt(normal, vertex),
        faces: around,
      };
    },
    complete(values, stride) {
      firsts.forEach((first, vertex) => {
        if (first === vertex) return;
        values.copyWithin(vertex * stride, first * stride, (first + 1) * stride);
      });
    },
  };
}
