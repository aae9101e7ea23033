// Other formats allow values that glTF forbids. These give the nearest that it takes.
import { SkinWeights } from '../model/skin-weights.js';

export function clamp(value: number, least = 0, most = 1): number {
  return value > least ? Math.min(value, most) : least;
}

export function finite(values: Float32Array): Float32Array {
  return values.map((value) => (Number.isFinite(value) ? value : 0));
}

/** Scales the first `fallback.length` values of each element to length 1. */
export function unitLength(values: Float32Array, size: number, fallback: number[]): Float32Array {
  const units = finite(values);
  for (let at = 0; at < units.length; at += size) {
    let squared = 0;
    for (let part = 0; part < fallback.length; part++) squared += units[at + part] ** 2;
    if (Math.abs(squared - 1) < 1e-6) continue;
    for (let part = 0; part < fallback.length; part++) {
      units[at + part] = squared ? units[at + part] / Math.sqrt(squared) : fallback[part];
    }
  }
  return units;
}

export function legalTangents(values: Float32Array): Float32Array {
  const sign = (value: number): number => (value < 0 ? -1 : 1);
  return unitLength(values, 4, [1, 0, 0]).map((value, at) => (at % 4 === 3 ? sign(value) : value));
}

/** No bone comes twice, and the weights add up to 1. */
export function legalInfluences(
  joints: Float32Array,
  weights: Float32Array,
): { joints: Uint16Array; weights: Float32Array } {
  const gathered = new SkinWeights(joints.length / 4);
  joints.forEach((joint, at) => {
    gathered.add(at >> 2, joint, weights[at]);
  });
  const legal = gathered.finish(() => undefined);
  return { joints: new Uint16Array(legal.joints), weights: legal.weights };
}
