import { IDENTITY_MATRIX, MATRIX_SIZE } from '../../math/transform.js';
import type { ModelMesh, ModelSkin } from '../model/model.js';
import type { Accessors } from './accessors.js';
import type { JsonValue } from '../json/json-value.js';

/** So that a mesh is searched once, however many nodes place it. */
const lastJoints = new WeakMap<Float32Array, number>();

/** @param readJoint Turns the file's index of a node into the model's. */
export function readSkin(
  json: JsonValue,
  accessors: Accessors,
  readJoint: (reference: JsonValue) => number,
): ModelSkin {
  const name = json.get('name').string('');
  const joints = json.get('joints').items().map(readJoint);
  const reference = json.get('inverseBindMatrices');
  if (!reference.exists) {
    const identities = joints.flatMap(() => Array.from(IDENTITY_MATRIX));
    return { name, joints, inverseBindMatrices: Float32Array.from(identities) };
  }
  const { values, count } = accessors.finiteFloats(reference, { MAT4: MATRIX_SIZE });
  if (count < joints.length) {
    throw reference.fault(`has ${count} matrices for ${joints.length} joints`);
  }
  return { name, joints, inverseBindMatrices: values.subarray(0, joints.length * MATRIX_SIZE) };
}

/** The index of a node's skin, checked against its mesh. One that would bend nothing is left out. */
export function readSkinIndex(
  node: JsonValue,
  { parts }: ModelMesh,
  jointCounts: readonly number[],
  warnings: string[],
): number | undefined {
  const reference = node.get('skin');
  if (!reference.exists) return undefined;
  const length = reference.pick(jointCounts);
  const bound = parts.flatMap(({ data }) => data.attributes.joints ?? []);
  for (const joints of new Set(bound)) {
    const last = lastJoints.get(joints) ?? joints.reduce((a, b) => Math.max(a, b), -1);
    lastJoints.set(joints, last);
    if (last >= length) {
      throw reference.fault(`has ${length} joints, but the node's mesh uses joint ${last}`);
    }
  }
  if (bound.length < parts.length) {
    warnings.push(`${node.path} has a skin, but a primitive with no joints, which does not bend.`);
  }
  return bound.length > 0 ? reference.index(jointCounts) : undefined;
}
