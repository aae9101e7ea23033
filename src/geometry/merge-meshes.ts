import { invalidArgument } from '../errors/mortise-error.js';
import { checkOptionNames } from '../errors/options.js';
import { checkTriangles } from './check-mesh.js';
import { generateNormals } from './generate-normals.js';
import { countTo } from './index-lists.js';
import type { MeshAttributes, MeshData } from './mesh-data.js';
import { narrowestIndices } from './narrowest-indices.js';
import type { RemappedMesh } from './remapped-mesh.js';

/** The options of `mergeMeshes`. */
export interface MergeOptions {
  /** A material for each part. If left out, its own `faceMaterials`, or else its index. */
  readonly materials?: ArrayLike<number>;
}

/** Its remaps give a face's or a vertex's number within its part. */
export interface MergedMesh extends RemappedMesh {
  /** Where each part starts, and last the total. */
  readonly faceStarts: Uint32Array;
  readonly vertexStarts: Uint32Array;
}

/**
 * One mesh of several, end to end, with `faceMaterials` to tell them apart. A part that lacks
 * another's attribute gets smooth normals, white, its first bone's full weight, or zeros.
 *
 * @example
 * const { mesh } = mergeMeshes([hull, glass]);
 */
export function mergeMeshes(parts: readonly MeshData[], options: MergeOptions = {}): MergedMesh {
  checkOptionNames('mergeMeshes', options, ['materials']);
  const { materials } = options;
  if (materials && materials.length !== parts.length) {
    const rule = `${parts.length}, one for each part`;
    throw invalidArgument('The length of materials', rule, materials.length);
  }
  const faceStarts = new Uint32Array(parts.length + 1);
  const vertexStarts = new Uint32Array(parts.length + 1);
  parts.forEach((part, at) => {
    checkTriangles(part, 'mergeMeshes');
    faceStarts[at + 1] = faceStarts[at] + part.indices.length / 3;
    vertexStarts[at + 1] = vertexStarts[at] + part.attributes.position.length / 3;
  });
  const faceRemap = new Uint32Array(faceStarts[parts.length]);
  const vertexRemap = new Uint32Array(vertexStarts[parts.length]);
  const faceMaterials = new Uint32Array(faceRemap.length);
  const indices = narrowestIndices(faceRemap.length * 3, vertexRemap.length);
  parts.forEach((part, at) => {
    const [face, vertex] = [faceStarts[at], vertexStarts[at]];
    const material = materials?.[at] ?? at;
    if (material >>> 0 !== material) {
      throw invalidArgument(`materials[${at}]`, 'a whole number, 0 or more', material);
    }
    faceRemap.set(countTo(faceStarts[at + 1] - face), face);
    vertexRemap.set(countTo(vertexStarts[at + 1] - vertex), vertex);
    if (part.faceMaterials && !materials) faceMaterials.set(part.faceMaterials, face);
    else faceMaterials.fill(material, face, faceStarts[at + 1]);
    part.indices.forEach((index, corner) => (indices[face * 3 + corner] = vertex + index));
  });

  const entries = [...attributeSizes(parts)].map(([name, size]) => {
    const values = new Float32Array(vertexRemap.length * size);
    parts.forEach((part, at) => values.set(valuesOf(part, name, size), vertexStarts[at] * size));
    return [name, values];
  });
  const attributes = Object.fromEntries(entries) as MeshAttributes;
  const mesh = { attributes, indices, faceMaterials };
  return { mesh, faceRemap, vertexRemap, faceStarts, vertexStarts };
}

function attributeSizes(parts: readonly MeshData[]): Map<string, number> {
  const sizes = new Map([['position', 3]]);
  parts.forEach(({ attributes }, at) => {
    for (const [name, values] of Object.entries(attributes)) {
      if (!values?.length) continue;
      const size = (values.length * 3) / attributes.position.length;
      const known = sizes.get(name) ?? size;
      if (known !== size) {
        throw invalidArgument(`The size of ${name} in part ${at}`, `${known}, as before it`, size);
      }
      sizes.set(name, size);
    }
  });
  return sizes;
}

function valuesOf(part: MeshData, name: string, size: number): Float32Array {
  const own = Object.hasOwn(part.attributes, name) ? part.attributes[name] : undefined;
  if (own) return own;
  const blank = new Float32Array((part.attributes.position.length / 3) * size);
  switch (name) {
    case 'normal':
      return generateNormals(part).attributes.normal?.subarray(0, blank.length) ?? blank;
    case 'color':
      return blank.fill(1);
    case 'weights':
      return blank.map((_, at) => (at % 4 === 0 ? 1 : 0));
    case 'tangent':
      return blank.map((_, at) => (at % 4 === 0 || at % 4 === 3 ? 1 : 0));
    default:
      return blank;
  }
}
