import { decomposeMatrix, unitRotation } from '../model/decompose-matrix.js';
import { composeMatrix } from '../model/matrices.js';
import type { ModelTransform } from '../model/model.js';
import { extensionOf } from './extensions.js';
import type { Accessors } from './accessors.js';
import type { JsonValue } from '../json/json-value.js';

export function readTransform(node: JsonValue, warnings: string[]): ModelTransform {
  const json = node.get('matrix');
  if (!json.exists) {
    return {
      translation: node.get('translation').numbers([0, 0, 0]),
      rotation: unitRotation(node.get('rotation').numbers([0, 0, 0, 1])),
      scale: node.get('scale').numbers([1, 1, 1]),
    };
  }
  const matrix = json.numbers(new Array<number>(16).fill(0));
  const transform = decomposeMatrix(matrix);
  const tolerance = 1e-3 * Math.hypot(...transform.scale);
  if (composeMatrix(transform).some((value, i) => Math.abs(value - matrix[i]) > tolerance)) {
    warnings.push(`${json.path} has shear or perspective, which glTF forbids, and which is lost.`);
  }
  return transform;
}

export function readInstances(node: JsonValue, accessors: Accessors): ModelTransform[] | undefined {
  const json = extensionOf(node, 'EXT_mesh_gpu_instancing').get('attributes');
  const first = json.keys().at(0);
  if (first === undefined) return undefined;
  const length = accessors.count(json.get(first));
  accessors.budget.objects(length, 'instances');

  function read(name: string, width: number): Float32Array | undefined {
    const reference = json.get(name);
    if (!reference.exists) return undefined;
    const { values, count } = accessors.finiteFloats(reference, { [`VEC${width}`]: width });
    if (count !== length) throw reference.fault(`has ${count} instances, not ${length}`);
    return values;
  }
  const [t, r, s] = [read('TRANSLATION', 3), read('ROTATION', 4), read('SCALE', 3)];
  // Without any of these, the instances would all be drawn in one place.
  if (!t && !r && !s) return undefined;
  return Array.from({ length }, (_, i) => ({
    translation: t ? [t[i * 3], t[i * 3 + 1], t[i * 3 + 2]] : [0, 0, 0],
    rotation: r ? unitRotation([...r.subarray(i * 4, i * 4 + 4)]) : [0, 0, 0, 1],
    scale: s ? [s[i * 3], s[i * 3 + 1], s[i * 3 + 2]] : [1, 1, 1],
  }));
}
