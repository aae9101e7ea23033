import type { MeshData } from '../../geometry/mesh-data.js';
import { narrowestIndices } from '../../geometry/narrowest-indices.js';
import { triangulatePolygon } from '../../geometry/triangulate-polygon.js';
import type { Faces } from './read-faces.js';
import type { Normals } from './read-normals.js';

/** A whole mesh, mirrored, with its faces still as the file has them. */
export interface PolygonMesh {
  readonly faces: Faces;
  readonly position: Float32Array;
  readonly normals: Normals;
  /** The other attributes, which go with the positions. */
  readonly others: Readonly<Record<string, Float32Array>>;
}

const TRIANGLE = [0, 1, 2];

/** Gives a function that makes triangles of some faces, with a vertex for each pair of position and normal that they use. */
export function createPartBuilder(mesh: PolygonMesh): (chosen: readonly number[]) => MeshData {
  // Shared and never cleared, so that a part costs only as much as its own faces.
  const firstVertexAt = new Uint32Array(mesh.position.length / 3);
  return (chosen) => buildPart(mesh, chosen, firstVertexAt);
}

function buildPart(
  { faces, position, normals, others }: PolygonMesh,
  chosen: readonly number[],
  firstVertexAt: Uint32Array,
): MeshData {
  const vertexCount = position.length / 3;
  const splitVertices = new Map<number, number>();
  const usedPositions: number[] = [];
  const usedNormals: number[] = [];
  const indices: number[] = [];

  function vertexAt(corner: number): number {
    const place = faces.corners[corner];
    const normal = normals.corners[corner];
    const first = firstVertexAt[place];
    if (first >= usedPositions.length || usedPositions[first] !== place) {
      firstVertexAt[place] = usedPositions.length;
    } else {
      const pair = normal * vertexCount + place;
      const known = usedNormals[first] === normal ? first : splitVertices.get(pair);
      if (known !== undefined) return known;
      splitVertices.set(pair, usedPositions.length);
    }
    usedNormals.push(normal);
    return usedPositions.push(place) - 1;
  }

  for (const face of chosen) {
    const start = faces.starts[face];
    const end = faces.starts[face + 1];
    const places =
      end - start === 3
        ? TRIANGLE
        : triangulatePolygon(position, faces.corners.subarray(start, end));
    for (let at = 0; at < places.length; at += 3) {
      const first = vertexAt(start + places[at]);
      const second = vertexAt(start + places[at + 1]);
      // Clockwise in the file.
      indices.push(first, vertexAt(start + places[at + 2]), second);
    }
  }

  const gathered = Object.entries(others).map(
    ([name, values]) => [name, gather(values, values.length / vertexCount, usedPositions)] as const,
  );
  return {
    attributes: {
      position: gather(position, 3, usedPositions),
      normal: gather(normals.vectors, 3, usedNormals),
      ...Object.fromEntries(gathered),
    },
    indices: narrowestIndices(indices, usedPositions.length),
  };
}

function gather(values: Float32Array, size: number, items: readonly number[]): Float32Array {
  const gathered = new Float32Array(items.length * size);
  for (let item = 0, to = 0; item < items.length; item++) {
    for (let part = 0; part < size; part++) gathered[to++] = values[items[item] * size + part];
  }
  return gathered;
}
