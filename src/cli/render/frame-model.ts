import { placedParts } from '../../formats/model/measure-model.js';
import { multiplyMatrices, type Matrix } from '../../formats/model/matrices.js';
import type { Model } from '../../formats/model/model.js';
import type { Entity } from '../../interfaces/entity.js';
import type { Prefab } from '../../interfaces/models.js';
import { Camera, type ViewEdges } from '../../scene/cameras/camera.js';
import { YawPitch } from '../../scene/cameras/yaw-pitch.js';
import { centerOf } from './center-model.js';
import type { Viewpoint } from './picture-settings.js';

/** From the centre to the eye, in radii: about the perspective of a 30° lens. */
const DISTANCE = 4;
/** The share of the picture that the model spans, in the direction that it fills first. */
const FILL = 0.9;

/** Makes `eye` a camera whose view is cut to fit the model's vertices. */
export function frameModel(
  eye: Entity,
  { bounds, description }: Prefab,
  { yaw, pitch, orthographic }: Viewpoint,
  aspect: number,
): Camera {
  const radius = Math.hypot(...bounds.max.map((high, axis) => high - bounds.min[axis])) / 2 || 1;
  const heading = Object.assign(new YawPitch(), { yaw, pitch: -pitch });
  heading.turn(eye);
  const from = centerOf(bounds).map((at, axis) => at + heading.axes[6 + axis] * DISTANCE * radius);
  eye.position.set(from[0], from[1], from[2]);

  const near = (DISTANCE - 1.1) * radius;
  const far = (DISTANCE + 1.1) * radius;
  const seen = outline(
    description,
    viewMatrix(heading.axes, from),
    orthographic ? undefined : near,
  );
  const { left, right, bottom, top } = seen;
  // A lone point, or a line seen end on, has no outline to fit.
  const height = Math.max(top - bottom, (right - left) / aspect, radius / 1000 / aspect) / FILL;
  const width = height * aspect;
  const edges = {
    left: (left + right - width) / 2,
    right: (left + right + width) / 2,
    bottom: (bottom + top - height) / 2,
    top: (bottom + top + height) / 2,
  };
  const projection = orthographic ? 'orthographic' : 'perspective';
  return eye.add(new Camera({ projection, edges, near, far }));
}

function viewMatrix(axes: Float64Array, [x, y, z]: number[]): Matrix {
  const turn = [0, 1, 2].flatMap((axis) => [axes[axis], axes[3 + axis], axes[6 + axis], 0]);
  const move = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, -x, -y, -z, 1];
  return multiplyMatrices([...turn, 0, 0, 0, 1], move);
}

/** The rectangle around the vertices: in perspective on the plane at `near`, if that is given. */
function outline(model: Model, view: Matrix, near: number | undefined): ViewEdges {
  let [left, right, bottom, top] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const [{ attributes, indices }, world] of placedParts(model)) {
    const { position } = attributes;
    const matrix = multiplyMatrices(view, world);
    const along = (axis: number, at: number): number =>
      matrix[axis] * position[at] +
      matrix[axis + 4] * position[at + 1] +
      matrix[axis + 8] * position[at + 2] +
      matrix[axis + 12];
    for (const vertex of indices) {
      const scale = near === undefined ? 1 : near / -along(2, vertex * 3);
      const x = along(0, vertex * 3) * scale;
      const y = along(1, vertex * 3) * scale;
      left = Math.min(left, x);
      right = Math.max(right, x);
      bottom = Math.min(bottom, y);
      top = Math.max(top, y);
    }
  }
  return { left, right, bottom, top };
}
