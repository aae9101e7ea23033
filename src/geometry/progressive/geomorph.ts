import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { MeshAttributes } from '../mesh-data.js';
import { countMorphTargets, morphAttribute, MORPHED } from '../morph-targets.js';
import type { RemappedMesh } from '../remapped-mesh.js';
import { blendSkins } from './blend-skins.js';
import { gatherVertices } from '../remap-mesh.js';
import type { Detail } from './levels.js';
import type { ProgressiveMesh } from './progressive-mesh.js';

/** The options of `createGeomorph`. */
export interface GeomorphOptions {
  readonly fine: Detail;
  readonly coarse: Detail;
}

/** The finer of two details, able to take the shape of the coarser. */
export interface Geomorph extends RemappedMesh {
  /** The number of the morph target that was added to `mesh`, after those it had. */
  readonly morphTarget: number;
  /** For each vertex of `mesh`, every attribute of its ancestor. */
  readonly ancestors: MeshAttributes;
}

/**
 * The finer detail, with a morph target that at weight 1 gives it the positions, normals and
 * tangents of the coarser, whose missing faces then have no area.
 *
 * @example
 * const { mesh, morphTarget } = createGeomorph(progressive, {
 *   fine: { faces: 2000 },
 *   coarse: { faces: 1000 },
 * });
 */
export function createGeomorph(progressive: ProgressiveMesh, options: GeomorphOptions): Geomorph {
  checkOptionNames('createGeomorph', options, ['fine', 'coarse']);
  const history = progressive.vertexHistory(options.fine, options.coarse);
  const fine = progressive.toMesh(options.fine);
  const ancestors = gatherVertices(progressive.toMesh(options.coarse).mesh.attributes, history);
  const morphTarget = countMorphTargets(fine.mesh.attributes);
  const attributes = { ...fine.mesh.attributes };
  for (const name of MORPHED) {
    const from = attributes[name];
    const to = ancestors[name];
    if (!from || !to) continue;
    const size = from.length / history.length;
    const offsets = new Float32Array(history.length * 3);
    for (let at = 0; at < offsets.length; at++) {
      const part = Math.floor(at / 3) * size + (at % 3);
      offsets[at] = to[part] - from[part];
    }
    attributes[morphAttribute(morphTarget, name)] = offsets;
  }
  return { ...fine, mesh: { ...fine.mesh, attributes }, morphTarget, ancestors };
}

/**
 * Every attribute of a geomorph's vertices, part of the way to their ancestors': exactly the finer
 * detail's at 0, and exactly the coarser's at 1.
 *
 * @example
 * const halfway = { ...geomorph.mesh, attributes: blendGeomorph(geomorph, 0.5) };
 */
export function blendGeomorph({ mesh, ancestors }: Geomorph, amount: number): MeshAttributes {
  if (!(amount >= 0 && amount <= 1)) throw invalidArgument('amount', 'from 0 to 1', amount);
  const between = amount > 0 && amount < 1;
  const entries = Object.entries(ancestors).map(([name, to = new Float32Array()]) => {
    const from = mesh.attributes[name] ?? to;
    const nearer = amount < 0.5 ? from : to;
    if (!between || name === 'joints') return [name, nearer.slice()];
    const values = from.map((value, at) => value + (to[at] - value) * amount);
    if (name === 'normal') normalize(values, nearer, 3);
    if (name === 'tangent') normalize(values, nearer, 4);
    return [name, values];
  });
  const blended = Object.fromEntries(entries) as MeshAttributes;
  return between ? { ...blended, ...blendSkins(mesh.attributes, ancestors, amount) } : blended;
}

/** A tangent's sign, and a direction that has cancelled out, come from the nearer end. */
function normalize(values: Float32Array, nearer: Float32Array, size: number): void {
  for (let at = 0; at < values.length; at += size) {
    const length = Math.hypot(values[at], values[at + 1], values[at + 2]);
    for (let part = at; part < at + size; part++) {
      values[part] = length && part < at + 3 ? values[part] / length : nearer[part];
    }
  }
}
