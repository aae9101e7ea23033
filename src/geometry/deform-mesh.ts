import { invalidArgument } from '../errors/mortise-error.js';
import { checkOptionNames } from '../errors/options.js';
import { IDENTITY_MATRIX, MATRIX_SIZE } from '../math/transform.js';
import { checkMesh } from './check-mesh.js';
import type { MeshData } from './mesh-data.js';
import { isMorphAttribute, morphAttribute, MORPHED } from './morph-targets.js';

/** The options of `deformMesh`. */
export interface DeformOptions {
  /** A 4×4 matrix for each bone, from the mesh's space to where it is now. Any others are identity. */
  readonly bones?: ArrayLike<number>;
  /** How many of a vertex's bones count: 4 if left out. The weights are not scaled to make up. */
  readonly influences?: 1 | 2 | 4;
  /** One for each morph target. */
  readonly morphWeights?: ArrayLike<number>;
}

/**
 * The mesh as the GPU would draw it: morphed, and then skinned. What comes back is a plain mesh,
 * with no joints, weights or targets.
 *
 * @example
 * const { min, max } = computeBounds(deformMesh(mesh, { bones: palette }));
 */
export function deformMesh(mesh: MeshData, options: DeformOptions = {}): MeshData {
  checkMesh(mesh);
  checkOptionNames('deformMesh', options, ['bones', 'influences', 'morphWeights']);
  const { bones = [], influences = 4, morphWeights = [] } = options;
  if (bones.length % MATRIX_SIZE) {
    throw invalidArgument('bones', 'one flat list, with 16 for each', `a list of ${bones.length}`);
  }
  if (![1, 2, 4].includes(influences)) throw invalidArgument('influences', '1, 2 or 4', influences);
  const { joints, weights, ...rest } = mesh.attributes;
  const kept = Object.entries(rest).filter(([name]) => !isMorphAttribute(name));
  const attributes: Record<string, Float32Array | undefined> = Object.fromEntries(kept);

  for (const name of MORPHED) {
    const stored = mesh.attributes[name];
    if (!stored) continue;
    const size = name === 'tangent' ? 4 : 3;
    const values = Float64Array.from(stored);
    for (let target = 0; target < morphWeights.length; target++) {
      const offsets = mesh.attributes[morphAttribute(target, name)];
      if (offsets && morphWeights[target]) addOffsets(values, size, offsets, morphWeights[target]);
    }
    if (joints && weights) skin(values, name, { joints, weights, bones, influences });
    if (name !== 'position') normalizeEach(values, size);
    attributes[name] = Float32Array.from(values);
  }
  return { ...mesh, attributes: attributes as MeshData['attributes'] };
}

interface Skinning {
  readonly joints: Float32Array;
  readonly weights: Float32Array;
  readonly bones: ArrayLike<number>;
  readonly influences: number;
}

function addOffsets(
  values: Float64Array,
  size: number,
  offsets: Float32Array,
  weight: number,
): void {
  for (let at = 0; at < offsets.length; at++) {
    values[Math.floor(at / 3) * size + (at % 3)] += offsets[at] * weight;
  }
}

function skin(values: Float64Array, name: string, skinning: Skinning): void {
  const { joints, weights, bones, influences } = skinning;
  const size = name === 'tangent' ? 4 : 3;
  const w = name === 'position' ? 1 : 0;
  for (let vertex = 0, at = 0; at < values.length; vertex++, at += size) {
    const [x, y, z] = [values[at], values[at + 1], values[at + 2]];
    values.fill(0, at, at + 3);
    for (let slot = vertex * 4; slot < vertex * 4 + influences; slot++) {
      const known = joints[slot] * MATRIX_SIZE < bones.length;
      const m = known ? bones : IDENTITY_MATRIX;
      for (let axis = 0, from = known ? joints[slot] * MATRIX_SIZE : 0; axis < 3; axis++, from++) {
        values[at + axis] +=
          weights[slot] * (m[from] * x + m[from + 4] * y + m[from + 8] * z + m[from + 12] * w);
      }
    }
  }
}

function normalizeEach(values: Float64Array, size: number): void {
  for (let at = 0; at < values.length; at += size) {
    const length = Math.hypot(values[at], values[at + 1], values[at + 2]) || 1;
    for (let axis = 0; axis < 3; axis++) values[at + axis] /= length;
  }
}
