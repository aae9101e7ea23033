// A corner is one use of a vertex by a triangle: a place in the index list.
import { cross, dot, lengthOf, subtract, vectorAt, type Vector3 } from '../math/vector.js';
import type { MeshData } from './mesh-data.js';
import { narrowestIndices } from './narrowest-indices.js';

/** The corner `steps` further round the same triangle. */
export function cornerAfter(corner: number, steps: number): number {
  return corner - (corner % 3) + ((corner + steps) % 3);
}

/** The two edges that leave a corner, counter-clockwise. */
export function edgesAt({ attributes, indices }: MeshData, corner: number): [Vector3, Vector3] {
  const start = vectorAt(attributes.position, indices[corner]);
  return [
    subtract(vectorAt(attributes.position, indices[cornerAfter(corner, 1)]), start),
    subtract(vectorAt(attributes.position, indices[cornerAfter(corner, 2)]), start),
  ];
}

export function angleBetween(a: Vector3, b: Vector3): number {
  return Math.atan2(lengthOf(cross(a, b)), dot(a, b));
}

/**
 * Sets an attribute from a value for each corner. Vertices keep their numbers; where the corners
 * of one disagree, copies go at the end. A vertex that no triangle uses gets `unused`.
 */
export function withCornerAttribute(
  mesh: MeshData,
  name: string,
  cornerValues: Float32Array,
  unused: readonly number[],
): MeshData {
  const size = unused.length;
  const vertexCount = mesh.attributes.position.length / 3;
  const cornerOf = new Array<number>(vertexCount).fill(-1);
  const nextCopy = new Array<number>(vertexCount).fill(-1);
  const originals: number[] = [];
  const agree = (a: number, b: number) =>
    unused.every((_, part) => cornerValues[a * size + part] === cornerValues[b * size + part]);

  const indices = Uint32Array.from(mesh.indices).map((original, corner) => {
    let vertex = original;
    while (cornerOf[vertex] >= 0 && !agree(cornerOf[vertex], corner)) {
      if (nextCopy[vertex] < 0) {
        nextCopy[vertex] = cornerOf.length;
        cornerOf.push(-1);
        nextCopy.push(-1);
        originals.push(original);
      }
      vertex = nextCopy[vertex];
    }
    cornerOf[vertex] = corner;
    return vertex;
  });

  const values = new Float32Array(cornerOf.length * size);
  cornerOf.forEach((corner, vertex) => {
    for (let part = 0; part < size; part++) {
      values[vertex * size + part] = corner < 0 ? unused[part] : cornerValues[corner * size + part];
    }
  });
  const attributes: Record<string, Float32Array> = { [name]: values };
  for (const [other, old] of Object.entries(mesh.attributes)) {
    if (old && other !== name) attributes[other] = withCopies(old, vertexCount, originals);
  }
  return {
    ...mesh,
    attributes: { ...attributes, position: attributes.position },
    indices: narrowestIndices(indices, cornerOf.length),
  };
}

function withCopies(values: Float32Array, vertexCount: number, originals: number[]): Float32Array {
  if (!originals.length) return values;
  const size = values.length / vertexCount;
  const longer = new Float32Array(values.length + originals.length * size);
  longer.set(values);
  originals.forEach((original, copy) => {
    longer.copyWithin(values.length + copy * size, original * size, (original + 1) * size);
  });
  return longer;
}
