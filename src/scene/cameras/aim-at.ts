import type { Entity } from '../../interfaces/entity.js';
import type { Point3D } from '../../interfaces/transform.js';
import { axesToRotation, intoAxes, squareAxes } from '../../math/axes.js';
import { exactWorldMatrix } from '../world-pose.js';
import { Camera } from './camera.js';
import { readPoint } from '../read-point.js';

const Y_UP = [0, 1, 0];
const matrix = /* @__PURE__ */ new Float64Array(12);
const axes = /* @__PURE__ */ new Float64Array(9);
const back = /* @__PURE__ */ new Float64Array(3);
const above = /* @__PURE__ */ new Float64Array(3);
const turn = /* @__PURE__ */ new Float64Array(4);

/**
 * Turns an entity so that its −Z, along which cameras look and lights shine, points at a place in
 * the world. A left-handed camera points its +Z. At that very place, it stays as it is.
 *
 * @example
 * camera.position.set(0, 2, 5);
 * aimAt(camera, [0, 0, 0]);
 */
export function aimAt(entity: Entity, target: Point3D, up: Point3D = Y_UP): Entity {
  exactWorldMatrix(entity, matrix);
  readPoint("aimAt's target", target, back);
  readPoint("aimAt's up", up, above);
  const sign = entity.find(Camera)?.handedness === 'left' ? -1 : 1;
  for (let axis = 0; axis < 3; axis++) back[axis] = (matrix[9 + axis] - back[axis]) * sign;
  if (entity.parent) {
    exactWorldMatrix(entity.parent, matrix);
    intoAxes(matrix, back);
    intoAxes(matrix, above);
  }
  if (!(back[0] || back[1] || back[2])) return entity;
  axes.set(above, 3);
  axes.set(back, 6);
  squareAxes(axes);
  axesToRotation(axes, turn);
  entity.rotation.set(turn[0], turn[1], turn[2], turn[3]);
  return entity;
}
