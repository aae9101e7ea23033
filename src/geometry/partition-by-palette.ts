import { invalidArgument, MortiseError } from '../errors/mortise-error.js';
import { checkOptionNames } from '../errors/options.js';
import { checkTriangles } from './check-mesh.js';
import { findAdjacency } from './find-adjacency.js';
import type { MeshData } from './mesh-data.js';
import { packBoneSets, type BoneSet } from './pack-bone-sets.js';
import { checkAdjacency, remapAdjacency } from './remap-adjacency.js';
import { assembleMesh } from './remap-mesh.js';
import type { RemappedMesh } from './remapped-mesh.js';

/** The options of `partitionByPalette`. */
export interface PartitionOptions {
  /** The most bones that one draw may use. */
  readonly paletteSize: number;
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

/** What `partitionByPalette` gives. */
export interface PartitionedMesh extends RemappedMesh {
  /** Its `joints` are slots of their combination's palette. */
  readonly mesh: MeshData;
  readonly combinations: readonly BoneCombination[];
  /** Among the new faces, across combinations too. */
  readonly adjacency: Int32Array;
  readonly maxVertexInfluences: number;
  readonly maxFaceInfluences: number;
}

/**
 * Regroups a skinned mesh into draws that each need few bones, as D3DX's
 * `ConvertToIndexedBlendedMesh` does. No draw mixes `faceMaterials`. Vertices are copied where
 * draws meet, and unused ones dropped.
 *
 * @example
 * const { mesh, combinations } = partitionByPalette(skinned, { paletteSize: 26 });
 */
export function partitionByPalette(source: MeshData, options: PartitionOptions): PartitionedMesh {
  const { joints, weights } = check(source, options);
  const { paletteSize, adjacency = findAdjacency(source) } = options;
  const bonesOf = (vertex: number): number[] =>
    [...joints.subarray(vertex * 4, vertex * 4 + 4)].filter(
      (_, slot) => weights[vertex * 4 + slot] !== 0,
    );
  const sets = groupFaces(source, bonesOf);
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

  const whole = assembleMesh(
    source,
    indices,
    Uint32Array.from(faceRemap),
    Uint32Array.from(vertexRemap),
  );
  const attributes = { ...whole.mesh.attributes, joints: Float32Array.from(slots) };
  return {
    ...whole,
    mesh: { ...whole.mesh, attributes },
    combinations,
    adjacency: remapAdjacency(adjacency, [whole.faceRemap])[0],
    maxVertexInfluences: vertexRemap.reduce(
      (most, old) => Math.max(most, new Set(bonesOf(old)).size),
      0,
    ),
    maxFaceInfluences,
  };
}

function check(
  mesh: MeshData,
  options: PartitionOptions,
): Record<'joints' | 'weights', Float32Array> {
  checkTriangles(mesh, 'partitionByPalette');
  checkOptionNames('partitionByPalette', options, ['paletteSize', 'adjacency']);
  const { paletteSize, adjacency } = options;
  const { joints, weights } = mesh.attributes;
  if (!Number.isInteger(paletteSize) || paletteSize < 1 || paletteSize > 65_536) {
    throw invalidArgument('paletteSize', 'a whole number from 1 to 65,536', paletteSize);
  }
  checkAdjacency(mesh, adjacency);
  if (joints && weights) return { joints, weights };
  throw new MortiseError(
    'invalid-argument',
    'For partitionByPalette, the mesh needs joints and weights.',
  );
}

function groupFaces(
  { indices, faceMaterials }: MeshData,
  bonesOf: (vertex: number) => number[],
): BoneSet[] {
  const sets = new Map<string, BoneSet & { faces: number[] }>();
  for (let face = 0; face < indices.length / 3; face++) {
    const material = faceMaterials?.[face] ?? 0;
    const corners = [...indices.subarray(face * 3, face * 3 + 3)];
    const bones = [...new Set(corners.flatMap(bonesOf))].sort((a, b) => a - b);
    const key = `${material} ${bones.join()}`;
    const set = sets.get(key) ?? { material, bones, faces: [] };
    set.faces.push(face);
    sets.set(key, set);
  }
  return [...sets.values()];
}
