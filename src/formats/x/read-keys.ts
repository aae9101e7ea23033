import { unitRotation } from '../model/decompose-matrix.js';
import type { ModelTransform } from '../model/model.js';
import { mirrorMatrix, mirrorRotation, mirrorVectors } from './mirror.js';
import { isSheared } from './read-transform.js';
import { splitMatrixKeys } from './split-matrix-keys.js';
import { Values } from './values.js';
import type { XFile } from './x-file.js';
import type { XObject } from './x-object.js';

export interface XKeys {
  /** Never decreasing. */
  readonly ticks: readonly number[];
  /** For each property that is keyed, a value for each tick. */
  readonly channels: readonly (readonly [keyof ModelTransform, readonly (readonly number[])[]])[];
}

const [ROTATION, SCALE, POSITION] = [0, 1, 2];
/** By key type. Matrices are type 3 in the documentation, and 4 in most files. */
const KEY_SIZES = [4, 3, 3, 16, 16];
const PROPERTIES = ['translation', 'rotation', 'scale'] as const;

/** Reads an `AnimationKey`, for the frame whose own transform is `rest`. */
export function readKeys(file: XFile, object: XObject, rest: ModelTransform): XKeys {
  const values = new Values(file, object);
  const type = values.index('key type', KEY_SIZES.length);
  const size = KEY_SIZES[type];
  const length = values.count('keys', size + 2);
  file.budget.elements(length, 'keys');
  const keys = Array.from({ length }, () => {
    const tick = values.float();
    if (values.raw() !== size) throw values.fault(`has a key that should hold ${size} values`);
    // A time before 0 wraps round, since the field is unsigned.
    return { tick: tick >= 2 ** 31 ? tick | 0 : tick, value: values.floats(size) };
  });
  values.end();
  if (keys.some(({ tick }, at) => at > 0 && tick < keys[at - 1].tick)) {
    file.warn(object, 'has keys out of order, which are sorted.');
    keys.sort((a, b) => a.tick - b.tick);
  }
  const ticks = keys.map(({ tick }) => tick);
  const stored = keys.map(({ value }) => value);
  if (keys.length === 0) return { ticks, channels: [] };
  if (type === SCALE) return { ticks, channels: [['scale', stored]] };
  if (type === POSITION) return { ticks, channels: [['translation', stored.map(mirrorVectors)]] };
  if (type === ROTATION) {
    return { ticks, channels: [['rotation', stored.map(mirrorRotation).map(unitRotation)]] };
  }
  if (stored.some(isSheared)) file.warn(object, 'has matrices with shear, which is ignored.');
  const transforms = splitMatrixKeys(stored.map(mirrorMatrix), rest);
  return { ticks, channels: PROPERTIES.map((name) => [name, transforms.map((key) => key[name])]) };
}
