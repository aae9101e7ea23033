import type { MeshAttributes } from '../mesh-data.js';

/** Mixes two sets of influences for each vertex, joint by joint, and keeps the strongest four. */
export function blendSkins(
  from: MeshAttributes,
  to: MeshAttributes,
  amount: number,
): { joints: Float32Array; weights: Float32Array } | undefined {
  if (!from.joints || !from.weights || !to.joints || !to.weights) return undefined;
  const joints = new Float32Array(from.joints.length);
  const weights = new Float32Array(joints.length);
  const bones = new Float32Array(8);
  const shares = new Float64Array(8);
  for (let first = 0; first < joints.length; first += 4) {
    shares.fill(0);
    for (let slot = 0; slot < 4; slot++) {
      bones[slot] = from.joints[first + slot];
      bones[slot + 4] = to.joints[first + slot];
    }
    for (let slot = 0; slot < 4; slot++) {
      shares[bones.indexOf(bones[slot])] += from.weights[first + slot] * (1 - amount);
      shares[bones.indexOf(bones[slot + 4])] += to.weights[first + slot] * amount;
    }
    let total = 0;
    for (let at = first; at < first + 4; at++) {
      let best = 0;
      for (let slot = 1; slot < 8; slot++) if (shares[slot] > shares[best]) best = slot;
      joints[at] = shares[best] ? bones[best] : 0;
      total += weights[at] = shares[best];
      shares[best] = 0;
    }
    for (let at = first; total && at < first + 4; at++) weights[at] /= total;
  }
  return { joints, weights };
}
