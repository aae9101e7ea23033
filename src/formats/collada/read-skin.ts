import type { Matrix } from '../model/matrices.js';
import { SkinWeights } from '../model/skin-weights.js';
import { childOf, childrenOf, type XmlElement } from '../xml/xml-element.js';
import { IDENTITY, transpose } from './affine.js';
import type { ColladaFile } from './collada-file.js';
import { countAttribute, readExactly, readIntegers } from './read-numbers.js';
import { findInput, namesOfInput, numbersOfInput, requireChild, requireInput } from './sources.js';

/** A `<skin>`, in the file's own space. */
export interface Skin {
  readonly controller: XmlElement;
  readonly bindShape: Matrix;
  readonly names: readonly string[];
  readonly namesAreIds: boolean;
  readonly inverseBinds: readonly Matrix[];
  /** Whether a joint after the named ones holds some vertices where the bind shape has them. */
  readonly needsStillJoint: boolean;
  /** Four for each position. */
  readonly joints: Float32Array;
  readonly weights: Float32Array;
}

export function readSkin(file: ColladaFile, controller: XmlElement): Skin {
  const skin = requireChild(file, controller, 'skin');
  const shape = childOf(skin, 'bind_shape_matrix');
  const joints = requireChild(file, skin, 'joints');
  const jointInput = requireInput(file, joints, 'JOINT');
  const names = namesOfInput(file, jointInput);
  const bindInput = findInput(joints, 'INV_BIND_MATRIX');
  const binds = bindInput && numbersOfInput(file, bindInput).values;
  if (binds && binds.length < names.length * 16) {
    throw file.fault(joints, `has fewer bind matrices than its ${names.length} joints`);
  }
  return {
    controller,
    names,
    namesAreIds: !!childOf(file.follow(jointInput, 'source', 'source'), 'IDREF_array'),
    bindShape: shape ? transpose(readExactly(file, shape, 16)) : IDENTITY,
    inverseBinds: names.map((_, at) =>
      binds ? transpose(binds.slice(at * 16, at * 16 + 16)) : IDENTITY,
    ),
    ...readWeights(file, controller, requireChild(file, skin, 'vertex_weights'), names),
  };
}

function readWeights(
  file: ColladaFile,
  controller: XmlElement,
  element: XmlElement,
  names: readonly string[],
): Pick<Skin, 'joints' | 'weights' | 'needsStillJoint'> {
  const offsetOf = (input: XmlElement) => countAttribute(file, input, 'offset') ?? 0;
  const [jointInput, weightInput] = ['JOINT', 'WEIGHT'].map((name) =>
    requireInput(file, element, name),
  );
  const [jointAt, weightAt] = [offsetOf(jointInput), offsetOf(weightInput)];
  const stride = childrenOf(element, 'input').reduce(
    (most, input) => Math.max(most, offsetOf(input) + 1),
    1,
  );
  const amounts = numbersOfInput(file, weightInput).values;
  // The weights may list the joints in an order of their own.
  const listed = namesOfInput(file, jointInput);
  const places = new Map(names.map((name, at) => [name, at]));
  const order = listed.map((name, at) => (names[at] === name ? at : places.get(name)));
  const counts = childrenOf(element, 'vcount').flatMap((list) => readIntegers(file, list));
  const pairs = childrenOf(element, 'v').flatMap((list) => readIntegers(file, list, -1));
  const needed = counts.reduce((sum, count) => sum + count, 0) * stride;
  if (pairs.length !== needed) {
    throw file.fault(element, `has ${pairs.length} indices, not ${needed}`);
  }

  const gathered = new SkinWeights(counts.length);
  let usesBindShape = false;
  for (let vertex = 0, at = 0; vertex < counts.length; vertex++) {
    for (let left = counts[vertex]; left > 0; left--, at += stride) {
      const [place, amount] = [pairs[at + jointAt], pairs[at + weightAt]];
      const joint = place < 0 ? names.length : order.at(place);
      if (joint === undefined) {
        throw file.fault(element, `names joint ${place}, which the skin lacks`);
      }
      if (amount < 0 || amount >= amounts.length) {
        throw file.fault(element, `names weight ${amount}, of ${amounts.length} in all`);
      }
      usesBindShape ||= place < 0;
      gathered.add(vertex, joint, amounts[amount]);
    }
  }
  return {
    needsStillJoint: usesBindShape || gathered.anyLoose,
    ...gathered.finish((problem) => file.warn(controller, problem), names.length),
  };
}
