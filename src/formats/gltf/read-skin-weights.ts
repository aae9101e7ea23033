import { SkinWeights } from '../model/skin-weights.js';
import type { JsonValue } from '../json/json-value.js';

/** The semantics of the attributes that bind a primitive to its joints, in pairs. */
export function influenceSets(attributes: JsonValue): (readonly [string, string])[] {
  const sets = attributes
    .keys()
    .flatMap((key) => /^(?:JOINTS|WEIGHTS)_(\d+)$/.exec(key)?.[1] ?? []);
  return [...new Set(sets)].map((set) => [`JOINTS_${set}`, `WEIGHTS_${set}`]);
}

/** @param read Gives an attribute by its semantic, with four values for each vertex. */
export function readSkinWeights(
  attributes: JsonValue,
  vertexCount: number,
  read: (semantic: string) => Float32Array,
  warn: (problem: string) => void,
): { joints: Float32Array; weights: Float32Array } {
  const gathered = new SkinWeights(vertexCount);
  for (const set of influenceSets(attributes)) {
    const [joints, weights] = set.map(read);
    joints.forEach((joint, at) => {
      if (weights[at] > 0 && !(Number.isInteger(joint) && joint >= 0)) {
        throw attributes.get(set[0]).fault(`holds ${joint}, which is not an index`);
      }
      gathered.add(at >> 2, joint, weights[at]);
    });
  }
  if (gathered.anyLoose) warn("has vertices with no weight. They follow its skin's first joint.");
  return gathered.finish(warn);
}
