import { IDENTITY_MATRIX } from '../../math/transform.js';
import type { Matrix } from '../model/matrices.js';
import { SkinWeights } from '../model/skin-weights.js';
import { mirrorMatrix } from './mirror.js';
import { Values } from './values.js';
import type { XFile } from './x-file.js';
import type { XObject } from './x-object.js';

export interface XSkin {
  /** The frame of each joint. Where there is none, it is the frame that holds the mesh. */
  readonly bones: readonly (XObject | undefined)[];
  readonly inverseBindMatrices: Float32Array;
  readonly attributes: { joints: Float32Array; weights: Float32Array };
}

/** Gathers a mesh's `SkinWeights`, of which it has one for each bone. */
export function readSkin(file: XFile, mesh: XObject, vertexCount: number): XSkin | undefined {
  const objects = file.within(mesh, 'SkinWeights');
  if (objects.length === 0) return undefined;
  const weights = new SkinWeights(vertexCount);
  const bones: (XObject | undefined)[] = [];
  const matrices: Matrix[] = [];
  for (const object of objects) {
    const name = object.strings.at(0);
    if (name === undefined) throw file.fault(object, 'names no bone');
    const values = new Values(file, object);
    const vertices = new Uint32Array(values.count('weights', 2));
    for (let at = 0; at < vertices.length; at++) vertices[at] = values.index('vertex', vertexCount);
    const amounts = values.run(vertices.length);
    const matrix = mirrorMatrix(values.floats(16));
    values.end();
    const bone = file.named('Frame', name);
    if (!bone) {
      file.warn(
        mesh,
        `is bound to the frame "${name}", which is missing. Its weights are ignored.`,
      );
      continue;
    }
    vertices.forEach((vertex, at) => weights.add(vertex, bones.length, amounts[at]));
    bones.push(bone);
    matrices.push(matrix);
  }
  if (bones.length === 0) return undefined;
  const looseJoint = bones.length;
  if (weights.anyLoose) {
    bones.push(undefined);
    matrices.push(Array.from(IDENTITY_MATRIX));
  }
  return {
    bones,
    inverseBindMatrices: new Float32Array(matrices.flat()),
    attributes: weights.finish((problem) => file.warn(mesh, problem), looseJoint),
  };
}
