import { findEqualVertices } from '../../geometry/find-equal-vertices.js';
import type { MeshData } from '../../geometry/mesh-data.js';
import { narrowestIndices } from '../../geometry/narrowest-indices.js';
import { multiplyMatrices } from '../model/matrices.js';
import { IDENTITY, isMirror, normalMatrix, scaleAxes } from './affine.js';
import type { ColladaFile } from './collada-file.js';
import { cornerColors, cornerNormals, cornerUvs, cornerVectors, gather } from './corner-values.js';
import { listCorners } from './list-corners.js';
import { morphOffsets } from './morph-offsets.js';
import { checkFinite } from './read-numbers.js';
import { readPrimitives } from './read-primitives.js';
import type { Shape } from './read-shape.js';
import type { Space } from './read-space.js';

/** A part of a mesh, before an instance gives it a material. */
export interface UnboundPart {
  readonly data: MeshData;
  readonly symbol: string;
  /** The file's number for `uv0`, `uv1` and so on. */
  readonly uvSets: readonly number[];
}

type Attributes = { position: Float32Array } & Record<string, Float32Array>;

/** The bind shape is applied to the vertices, so that they lie in the model's space. */
export function buildParts(
  file: ColladaFile,
  { geometry, skin, morph }: Shape,
  { rotation, metres }: Space,
): UnboundPart[] {
  const toModel = scaleAxes(rotation, [metres, metres, metres]);
  const matrix = multiplyMatrices(toModel, skin?.bindShape ?? IDENTITY);
  return file.once(readPrimitives, geometry).flatMap((primitive, index) => {
    const { element, uvs, color } = primitive;
    const { items, source } = primitive.position;
    file.spend(items.length / 2);
    file.budget.elements(items.length, 'corners');
    const floats = 10 + 2 * uvs.length + (skin ? 8 : 0) + 6 * (morph?.targets.length ?? 0);
    file.budget.bytes(items.length * floats * 4);
    const position = cornerVectors(primitive.position, matrix, 1);
    checkFinite(file, geometry, position);
    const normal = primitive.normal && cornerNormals(primitive.normal, normalMatrix(matrix));
    const attributes: Attributes = {
      position,
      ...(normal && { normal }),
      ...Object.fromEntries(uvs.map((stream, set) => [`uv${set}`, cornerUvs(stream)])),
      ...(color && { color: cornerColors(color) }),
      ...(morph && morphOffsets(file, morph, { primitive, index, matrix, position, normal })),
    };
    if (skin) {
      if (skin.joints.length < source.count * 4) {
        throw file.fault(
          skin.controller,
          `has weights for ${skin.joints.length / 4} of ${source.count} vertices`,
        );
      }
      attributes.joints = gather(skin.joints, 4, items);
      attributes.weights = gather(skin.weights, 4, items);
    }
    for (const values of Object.values(attributes)) checkFinite(file, geometry, values);

    const corners = listCorners(file, primitive, position);
    if (corners.length === 0) return [];
    if (isMirror(matrix)) corners.reverse();
    return {
      data: {
        ...weld(attributes, corners),
        topology: element.name.startsWith('line') ? 'lines' : 'triangles',
      },
      symbol: element.attributes.get('material') ?? '',
      uvSets: uvs.map(({ set }) => set),
    };
  });
}

/** Makes one vertex of corners with equal values. Their indices would not show it. */
function weld(attributes: Attributes, corners: readonly number[]): MeshData {
  const count = attributes.position.length / 3;
  const equals = findEqualVertices(Object.values(attributes), count);
  const vertexOf = new Int32Array(count).fill(-1);
  const kept: number[] = [];
  const indices = corners.map((corner) => {
    if (vertexOf[equals[corner]] < 0) vertexOf[equals[corner]] = kept.push(corner) - 1;
    return vertexOf[equals[corner]];
  });
  const welded = { ...attributes };
  for (const [name, values] of Object.entries(attributes)) {
    welded[name] = gather(values, values.length / count, kept);
  }
  return { attributes: welded, indices: narrowestIndices(indices, kept.length) };
}
