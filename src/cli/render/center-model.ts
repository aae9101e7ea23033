import { MortiseError } from '../../errors/mortise-error.js';
import { composeMatrix } from '../../formats/model/matrices.js';
import { measureModel } from '../../formats/model/measure-model.js';
import type { Model, ModelNode, ModelTransform, Triple } from '../../formats/model/model.js';
import type { Bounds } from '../../geometry/mesh-data.js';

const ZERO: Triple = [0, 0, 0];

const triple = (valueOf: (axis: number) => number): Triple => [valueOf(0), valueOf(1), valueOf(2)];

export function centerOf({ min, max }: Bounds): Triple {
  return triple((axis) => (min[axis] + max[axis]) / 2);
}

/**
 * Moves a model to the origin, where 32-bit matrices are finest. Mere groups hand their
 * translations down, so that large ones cancel here, in double precision.
 */
export function centerModel(model: Model): Model {
  const center = centerOf(measureModel(model).bounds);
  if (!center.every(Number.isFinite)) {
    throw new MortiseError('file-invalid', 'Its scene places no vertices.');
  }
  // Rounded as vertices are, so that it cancels exactly if it is they that lie far out.
  const shift = triple((axis) => -Math.fround(center[axis]));
  const handedDown: Triple[] = [];
  const joints = new Set(model.skins.flatMap((skin) => skin.joints));
  const nodes = model.nodes.map((original, index) => {
    const { parent } = original;
    const node = moved(original, parent === undefined ? shift : handedDown[parent]);
    const keeps = joints.has(index) || needsItsPlace(node);
    const rest = keeps ? ZERO : ownTranslation(node);
    handedDown.push(rest);
    if (keeps) return node;
    const instances = node.instances?.map((instance) => moved(instance, rest));
    return { ...node, translation: ZERO, instances };
  });
  return { ...model, nodes };
}

function needsItsPlace({ mesh, instances, camera, light, scale }: ModelNode): boolean {
  const holds = (instances ? undefined : mesh) ?? camera ?? light;
  return holds !== undefined || scale.includes(0);
}

function moved<T extends ModelTransform>(transform: T, by: Triple): T {
  return { ...transform, translation: triple((axis) => transform.translation[axis] + by[axis]) };
}

/** A transform's translation, along its own turned and scaled axes. */
function ownTranslation(transform: ModelTransform): Triple {
  const axes = composeMatrix({ ...transform, scale: [1, 1, 1] });
  const [x, y, z] = transform.translation;
  return triple(
    (axis) =>
      (axes[axis * 4] * x + axes[axis * 4 + 1] * y + axes[axis * 4 + 2] * z) /
      transform.scale[axis],
  );
}
