import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';

/** Where a mesh's triangles lie on a texture. */
export interface UvLayout {
  /** u and v for each vertex, from the texture's top left. */
  readonly uvs: ArrayLike<number>;
  /** Three for each face. If left out, each three vertices make one. */
  readonly indices?: ArrayLike<number>;
}

/** The part of a `MeshData` that `uvsOf` reads. */
export interface MeshWithUvs {
  readonly attributes: Readonly<Record<string, ArrayLike<number> | undefined>>;
  readonly indices?: ArrayLike<number>;
  readonly topology?: string;
}

/**
 * One UV set of a `MeshData`. It shares the arrays.
 *
 * @example
 * const maps = createGutterMaps(uvsOf(mesh, 'uv1'), { width: 512, height: 512 });
 */
export function uvsOf(mesh: MeshWithUvs, uv = 'uv0'): UvLayout {
  const { attributes, indices, topology = 'triangles' } = Object(mesh) as Partial<MeshWithUvs>;
  if (!attributes) throw fault('attributes are missing. For a Mesh, give its data');
  if (topology !== 'triangles') {
    throw invalidArgument("For uvsOf, a mesh's topology", 'triangles', topology);
  }
  const uvs = Object.hasOwn(attributes, uv) ? attributes[uv] : undefined;
  if (uvs) return { uvs, indices };
  const names = Object.keys(attributes).filter((name) => attributes[name]);
  throw fault(`attributes hold no UV set "${uv}". It has ${names.join(', ') || 'none'}`);
}

/** Checks a layout, and gives u and v for each corner of each face. */
export function readCorners(layout: UvLayout): Float64Array {
  const { uvs, indices } = Object(layout) as Partial<UvLayout>;
  if (!isList(uvs)) throw fault('uvs are missing. Give { uvs, indices }, or uvsOf(mesh)');
  if (indices !== undefined && !isList(indices)) throw fault('indices must be an array');
  if (uvs.length % 2) throw fault(`uvs has ${uvs.length} values, which is not 2 for each vertex`);
  const vertexCount = uvs.length / 2;
  const count = indices?.length ?? vertexCount;
  if (count % 3) {
    throw fault(`${count} ${indices ? 'indices' : 'vertices'} do not make whole triangles`);
  }
  const corners = new Float64Array(count * 2);
  for (let corner = 0; corner < count; corner++) {
    const vertex = indices ? indices[corner] : corner;
    if (!(Number.isInteger(vertex) && vertex >= 0 && vertex < vertexCount)) {
      throw fault(`indices[${corner}] is ${vertex}, but there are ${vertexCount} vertices`);
    }
    for (let axis = 0; axis < 2; axis++) {
      const value = uvs[vertex * 2 + axis];
      if (!Number.isFinite(Math.fround(value))) {
        const face = Math.floor(corner / 3);
        throw fault(`${'uv'[axis]} of vertex ${vertex}, in face ${face}, is ${value}`);
      }
      corners[corner * 2 + axis] = value;
    }
  }
  return corners;
}

/** Twice the signed area of a triangle, of which `corners` holds six numbers each. */
export function doubleArea(corners: Float64Array, triangle: number): number {
  const at = triangle * 6;
  return (
    (corners[at] - corners[at + 4]) * (corners[at + 3] - corners[at + 5]) -
    (corners[at + 1] - corners[at + 5]) * (corners[at + 2] - corners[at + 4])
  );
}

function isList(value: unknown): value is ArrayLike<number> {
  return Array.isArray(value) || (ArrayBuffer.isView(value) && 'length' in value);
}

function fault(message: string): MortiseError {
  return new MortiseError('invalid-argument', `The mesh's ${message}.`);
}
