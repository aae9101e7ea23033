import { invalidArgument, MortiseError } from '../errors/mortise-error.js';
import { checkTriangles } from './check-mesh.js';
import { findAdjacency } from './find-adjacency.js';
import type { MeshData } from './mesh-data.js';
import { narrowestIndices } from './narrowest-indices.js';
import { packBoneSets, type BoneSet } from './pack-bone-sets.js';

export interface PaletteOptions {
  /** The most bones that one draw may use. */
  readonly paletteSize: number;
  /** A material for each face. No draw mixes them. */
  readonly faceMaterials?: ArrayLike<number>;
  /** The face across each edge, or -1. If left out, it is found from the positions. */
  readonly adjacency?: ArrayLike<number>;
}

/** One draw. Its faces use only its own vertices. */
export interface BoneCombination {
  readonly material: number;
  readonly faceStart: number;
  readonly faceCount: number;
  readonly vertexStart: number;
  readonly vertexCount: number;
  /** The bone in each of the palette's slots, or -1. */
  readonly bones: Int32Array;
}

export interface PartitionedMesh {
  /** Its `joints` are slots of their combination's palette. */
  readonly mesh: MeshData;
  readonly combinations: readonly BoneCombination[];
  /** For each new face and vertex, the old one. */
  readonly faceRemap: Uint32Array;
  readonly vertexRemap: Uint32Array;
  /** Among the new faces, across combinations too. */
  readonly adjacency: Int32Array;
  readonly maxVertexInfluences: number;
  readonly maxFaceInfluences: number;
}

/**
 * Regroups a skinned mesh into draws that each need few bones, as D3DX's
 * `ConvertToIndexedBlendedMesh` does. Vertices are copied where draws meet, and unused ones dropped.
 *
 * @example
 * const { mesh, combinations } = partitionByPalette(skinned, { paletteSize: 26 });
 */
export function partitionByPalette(source: MeshData, options: PaletteOptions): PartitionedMesh {
  const { joints, weights } = check(source, options);
  const { paletteSize, faceMaterials, adjacency = findAdjacency(source) } = options;
  const bonesOf = (vertex: number): number[] =>
    [...joints.subarray(vertex * 4, vertex * 4 + 4)].filter(
      (_, slot) => weights[vertex * 4 + slot] !== 0,
    );
  const sets = groupFaces(source, bonesOf, faceMaterials);
  const maxFaceInfluences = sets.reduce((most, { bones }) => Math.max(most, bones.length), 0);
  if (maxFaceInfluences > paletteSize) {
    const face = sets.find(({ bones }) => bones.length === maxFaceInfluences)?.faces[0] ?? 0;
    const rule = `at least ${maxFaceInfluences}, which face ${face} needs`;
    throw invalidArgument('paletteSize', rule, paletteSize);
  }

  const faceRemap: number[] = [];
  const vertexRemap: number[] = [];
  const indices: number[] = [];
  const slots: number[] = [];
  const combinations = packBoneSets(sets, paletteSize).map(({ material, bones, faces }) => {
    const start = { faceStart: faceRemap.length, vertexStart: vertexRemap.length };
    const copies = new Map<number, number>();
    for (const face of faces) {
      faceRemap.push(face);
      for (const vertex of source.indices.subarray(face * 3, face * 3 + 3)) {
        const known = copies.get(vertex);
        indices.push(known ?? vertexRemap.length);
        if (known !== undefined) continue;
        copies.set(vertex, vertexRemap.push(vertex) - 1);
        for (let at = vertex * 4; at < vertex * 4 + 4; at++) {
          slots.push(weights[at] ? bones.indexOf(joints[at]) : 0);
        }
      }
    }
    const palette = Int32Array.from({ length: paletteSize }, (_, slot) => bones.at(slot) ?? -1);
    return {
      material,
      ...start,
      faceCount: faces.length,
      vertexCount: copies.size,
      bones: palette,
    };
  });

  const attributes = { ...gatherVertices(source, vertexRemap), joints: Float32Array.from(slots) };
  return {
    mesh: { ...source, attributes, indices: narrowestIndices(indices, vertexRemap.length) },
    combinations,
    faceRemap: Uint32Array.from(faceRemap),
    vertexRemap: Uint32Array.from(vertexRemap),
    adjacency: remapAdjacency(adjacency, faceRemap),
    maxVertexInfluences: vertexRemap.reduce(
      (most, old) => Math.max(most, new Set(bonesOf(old)).size),
      0,
    ),
    maxFaceInfluences,
  };
}

function check(
  mesh: MeshData,
  options: PaletteOptions,
): Record<'joints' | 'weights', Float32Array> {
  checkTriangles(mesh, 'partitionByPalette');
  const { paletteSize, faceMaterials, adjacency } = options;
  const { joints, weights } = mesh.attributes;
  const { length } = mesh.indices;
  if (!Number.isInteger(paletteSize) || paletteSize < 1 || paletteSize > 65_536) {
    throw invalidArgument('paletteSize', 'a whole number from 1 to 65,536', paletteSize);
  }
  if (faceMaterials && faceMaterials.length !== length / 3) {
    throw invalidArgument(
      'The length of faceMaterials',
      `${length / 3}, one for each face`,
      faceMaterials.length,
    );
  }
  if (adjacency && adjacency.length !== length) {
    throw invalidArgument(
      'The length of adjacency',
      `${length}, three for each face`,
      adjacency.length,
    );
  }
  if (joints && weights) return { joints, weights };
  throw new MortiseError(
    'invalid-argument',
    'For partitionByPalette, the mesh needs joints and weights.',
  );
}

function groupFaces(
  { indices }: MeshData,
  bonesOf: (vertex: number) => number[],
  materials: ArrayLike<number> | undefined,
): BoneSet[] {
  const sets = new Map<string, BoneSet & { faces: number[] }>();
  for (let face = 0; face < indices.length / 3; face++) {
    const material = materials?.[face] ?? 0;
    const corners = [...indices.subarray(face * 3, face * 3 + 3)];
    const bones = [...new Set(corners.flatMap(bonesOf))].sort((a, b) => a - b);
    const key = `${material} ${bones.join()}`;
    const set = sets.get(key) ?? { material, bones, faces: [] };
    set.faces.push(face);
    sets.set(key, set);
  }
  return [...sets.values()];
}

function gatherVertices(
  { attributes }: MeshData,
  remap: readonly number[],
): MeshData['attributes'] {
  const count = attributes.position.length / 3;
  const gather = (values: Float32Array): Float32Array => {
    const size = values.length / (count || 1);
    return new Float32Array(remap.length * size).map(
      (_, at) => values[remap[Math.floor(at / size)] * size + (at % size)],
    );
  };
  const entries = Object.entries(attributes).map(([name, values]) => [
    name,
    values && gather(values),
  ]);
  return Object.fromEntries(entries) as MeshData['attributes'];
}

function remapAdjacency(adjacency: ArrayLike<number>, faceRemap: readonly number[]): Int32Array {
  const newFaces = new Int32Array(faceRemap.length);
  faceRemap.forEach((old, face) => (newFaces[old] = face));
  return new Int32Array(adjacency.length).map((_, corner) => {
    const old = adjacency[faceRemap[Math.floor(corner / 3)] * 3 + (corner % 3)];
    return old in newFaces ? newFaces[old] : -1;
  });
}
