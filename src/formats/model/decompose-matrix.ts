import { axesToRotation } from '../../math/axes.js';
import { cross, dot } from '../../math/vector.js';
import type { Matrix } from './matrices.js';
import type { ModelTransform, Quadruple } from './model.js';

type Axis = readonly number[];

/** Splits an affine matrix. A mirror becomes a negative x scale, and any shear is lost. */
export function decomposeMatrix(matrix: Matrix): ModelTransform {
  const columns = [0, 4, 8].map((top) => matrix.slice(top, top + 3));
  const [x, y, z] = columns.map((column) => Math.hypot(...column));
  const mirrored = dot(cross(columns[0], columns[1]), columns[2]) < 0;
  const scale = [mirrored ? -x : x, y, z] as const;
  const axes = columns.map((column, i) => (scale[i] ? column.map((v) => v / scale[i]) : undefined));
  return {
    translation: [matrix[12], matrix[13], matrix[14]],
    rotation: unitRotation([...axesToRotation(completeAxes(axes).flat(), new Float64Array(4))]),
    scale,
  };
}

/** Scales a quaternion to length 1. One of no length is taken as no rotation. */
export function unitRotation([x, y, z, w]: readonly number[]): Quadruple {
  const length = Math.hypot(x, y, z, w);
  return length ? [x / length, y / length, z / length, w / length] : [0, 0, 0, 1];
}

/** An axis scaled to nothing has no direction, so it gets one that suits the others. */
function completeAxes(axes: readonly (Axis | undefined)[]): Axis[] {
  const known = Math.max(axes.findIndex(Boolean), 0);
  const [next, last] = [(known + 1) % 3, (known + 2) % 3];
  const first = axes[known] ?? [1, 0, 0];
  const third = axes[last];
  const normal = cross(third ?? (Math.abs(first[2]) < 0.9 ? [0, 0, 1] : [1, 0, 0]), first);
  const second = axes[next] ?? normal.map((value) => value / (Math.hypot(...normal) || 1));
  const complete: Axis[] = [];
  complete[known] = first;
  complete[next] = second;
  complete[last] = third ?? cross(first, second);
  return complete;
}
