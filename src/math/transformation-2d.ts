import { asJson } from '../errors/as-json.js';
import { invalidArgument } from '../errors/mortise-error.js';
import { checkOptionNames } from '../errors/options.js';
import { IDENTITY_MATRIX } from './transform.js';
import type { Point2D } from './points.js';

/** Angles are radians, clockwise on screen. What is left out changes nothing. */
export interface Transformation2DOptions {
  /** One number scales both axes. */
  readonly scale?: number | Point2D;
  /** The point that scaling leaves in place. */
  readonly scaleCenter?: Point2D;
  /** The angle of the axes along which it scales. */
  readonly scaleRotation?: number;
  readonly rotation?: number;
  /** The point that the rotation leaves in place. */
  readonly rotationCenter?: Point2D;
  readonly translation?: Point2D;
}

const OPTIONS = [
  'scale',
  'scaleCenter',
  'scaleRotation',
  'rotation',
  'rotationCenter',
  'translation',
];
const ORIGIN = [0, 0];
const [X, Y] = [0, 1];

/**
 * The 4×4 matrix that scales, then rotates, then translates, as D3DX's `Transformation2D` does.
 *
 * @example
 * batch.begin({ transform: transformation2D({ rotation: 0.1, rotationCenter: [400, 300] }) });
 */
export function transformation2D(
  options: Transformation2DOptions = {},
  out: Float32Array = new Float32Array(16),
): Float32Array {
  checkOptionNames('transformation2D', options, OPTIONS);
  const { scale = 1, scaleCenter = ORIGIN, scaleRotation = 0 } = options;
  const { rotation = 0, rotationCenter = ORIGIN, translation = ORIGIN } = options;
  const scaleX = typeof scale === 'number' ? scale : part(scale, X);
  const scaleY = typeof scale === 'number' ? scale : part(scale, Y);

  // Scaling along turned axes is a symmetric matrix.
  const axisX = Math.cos(scaleRotation);
  const axisY = Math.sin(scaleRotation);
  const xx = scaleX * axisX * axisX + scaleY * axisY * axisY;
  const xy = (scaleX - scaleY) * axisX * axisY;
  const yy = scaleX * axisY * axisY + scaleY * axisX * axisX;

  // Where scaling takes the origin, from the centre of rotation.
  const centerX = part(scaleCenter, X);
  const centerY = part(scaleCenter, Y);
  const x = centerX - xx * centerX - xy * centerY - part(rotationCenter, X);
  const y = centerY - xy * centerX - yy * centerY - part(rotationCenter, Y);

  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  out.set(IDENTITY_MATRIX);
  out[0] = xx * cos - xy * sin;
  out[1] = xx * sin + xy * cos;
  out[4] = xy * cos - yy * sin;
  out[5] = xy * sin + yy * cos;
  out[12] = x * cos - y * sin + part(rotationCenter, X) + part(translation, X);
  out[13] = x * sin + y * cos + part(rotationCenter, Y) + part(translation, Y);
  if (Number.isFinite(out[12] + out[13])) return out;
  const rule = 'finite numbers, with two for each point';
  throw invalidArgument('The options of transformation2D', rule, asJson(options));
}

function part(point: Point2D, axis: number): number {
  if (typeof point !== 'object') return NaN;
  if ('length' in point) return point[axis];
  return axis === X ? point.x : point.y;
}
