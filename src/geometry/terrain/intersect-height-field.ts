// The triangle test is Woop, Benthin and Wald's, "Watertight Ray/Triangle Intersection", 2013.
import type { Vector3 } from '../../math/vector.js';
import type { MeshRay } from '../rays/intersect-mesh.js';
import type { HeightField } from './height-field.js';
import { BASE_LEVEL } from './height-ranges.js';

/** Where a ray meets a `HeightField`. */
export interface HeightFieldHit {
  distance: number;
  readonly point: Vector3;
  /** The triangle's upward normal, from whichever side it was met. */
  readonly normal: Vector3;
  /** False if the ray came from below. */
  frontFace: boolean;
}

/** Boxes grow by this share of the largest coordinate: far more than either test's rounding. */
const BOX_MARGIN = 2 ** -44;
/** A level, a column and a row for each block that waits: at most three a level, and one more. */
const stack = /* @__PURE__ */ new Int32Array(3 * 64);
/** A box's low and high corners, or a cell's four, less the ray's origin. */
const corners = /* @__PURE__ */ new Float64Array(12);
/** The ray's limits, and how far boxes grow. Kept here, as V8 boxes fractions that it passes. */
const span = /* @__PURE__ */ new Float64Array(3);

/** A record for `intersectHeightField` to fill again and again. */
export function createHeightFieldHit(): HeightFieldHit {
  return { distance: Infinity, point: [NaN, NaN, NaN], normal: [NaN, NaN, NaN], frontFace: false };
}

/**
 * Where a ray first meets a height field's finest triangles. No ray slips between them. Given
 * `out`, it allocates nothing, and leaves `out` as it was on a miss.
 *
 * @example
 * const hit = intersectHeightField({ origin: [0, 90, 0], direction: [1, -1, 0] }, field);
 */
export function intersectHeightField(
  ray: MeshRay,
  field: HeightField,
  out: HeightFieldHit = createHeightFieldHit(),
): HeightFieldHit | undefined {
  const { origin, direction } = ray;
  const { min, max } = field.bounds;
  let reach = 0;
  let length = 0;
  for (let axis = 0; axis < 3; axis++) {
    reach = Math.max(reach, Math.abs(origin[axis]), -min[axis], max[axis]);
    length += Math.abs(direction[axis]);
  }
  if (!(length > 0 && reach + length < Infinity)) return undefined;
  // Without `in`, V8 boxes these once it has seen rays both with and without them.
  span[0] = 0;
  span[1] = Infinity;
  if ('minDistance' in ray && ray.minDistance !== undefined) span[0] = ray.minDistance;
  if ('maxDistance' in ray && ray.maxDistance !== undefined) span[1] = ray.maxDistance;
  span[2] = reach * BOX_MARGIN;

  // The child that the ray comes to last is pushed first.
  const farthest = (direction[0] < 0 ? 0 : 1) | (direction[2] < 0 ? 0 : 2);
  let found = false;
  let pending = 3;
  stack[0] = field.ranges.top;
  stack[1] = stack[2] = 0;
  while (pending > 0) {
    const row = stack[--pending];
    const column = stack[--pending];
    const level = stack[--pending];
    if (!meetsBlock(ray, field, level, column, row)) continue;
    if (level === 0) found = meetsCell(ray, field, column, row, out) || found;
    for (let child = 0; level > 0 && child < 4; child++) {
      stack[pending++] = level - 1;
      stack[pending++] = column * 2 + ((child ^ farthest) & 1);
      stack[pending++] = row * 2 + ((child ^ farthest) >> 1);
    }
  }
  return found ? out : undefined;
}

// prettier-ignore
function meetsBlock(ray: MeshRay, field: HeightField, level: number, column: number, row: number): boolean {
  const { xs, zs, columns, rows, ranges } = field;
  if (column << level >= columns - 1 || row << level >= rows - 1) return false;
  const stored = Math.max(level, BASE_LEVEL);
  const shift = stored - level;
  const range = ((row >> shift) * ranges.across[stored] + (column >> shift)) * 2;
  corners[0] = xs[column << level];
  corners[1] = ranges.levels[stored][range];
  corners[2] = zs[row << level];
  corners[3] = xs[Math.min((column + 1) << level, columns - 1)];
  corners[4] = ranges.levels[stored][range + 1];
  corners[5] = zs[Math.min((row + 1) << level, rows - 1)];
  let entry = span[0];
  let exit = span[1];
  for (let axis = 0; axis < 3; axis++) {
    const low = corners[axis] - ray.origin[axis] - span[2];
    const high = corners[axis + 3] - ray.origin[axis] + span[2];
    const pace = ray.direction[axis];
    if (pace === 0) {
      if (low > 0 || high < 0) return false;
      continue;
    }
    entry = Math.max(entry, (pace > 0 ? low : high) / pace);
    exit = Math.min(exit, (pace > 0 ? high : low) / pace);
  }
  return entry <= exit;
}

// prettier-ignore
function meetsCell(ray: MeshRay, field: HeightField, column: number, row: number, out: HeightFieldHit): boolean {
  const { origin, direction } = ray;
  const { xs, zs, heights, columns } = field;
  for (let corner = 0; corner < 4; corner++) {
    const x = column + (corner & 1), z = row + (corner >> 1);
    corners[corner * 3] = xs[x] - origin[0];
    corners[corner * 3 + 1] = heights[z * columns + x] - origin[1];
    corners[corner * 3 + 2] = zs[z] - origin[2];
  }
  // The ray becomes the Z axis: its longest component is named z, and the others are sheared away.
  let axisZ = Math.abs(direction[0]) > Math.abs(direction[1]) ? 0 : 1;
  if (Math.abs(direction[2]) > Math.abs(direction[axisZ])) axisZ = 2;
  const axisX = (axisZ + (direction[axisZ] < 0 ? 2 : 1)) % 3;
  const axisY = 3 - axisZ - axisX;
  const shearX = direction[axisX] / direction[axisZ];
  const shearY = direction[axisY] / direction[axisZ];
  let found = false;
  for (let half = 0; half < 2; half++) {
    const b = half ? 6 : 9, c = half ? 9 : 3;
    const az = corners[axisZ], bz = corners[b + axisZ], cz = corners[c + axisZ];
    const ax = corners[axisX] - shearX * az, ay = corners[axisY] - shearY * az;
    const bx = corners[b + axisX] - shearX * bz, by = corners[b + axisY] - shearY * bz;
    const cx = corners[c + axisX] - shearX * cz, cy = corners[c + axisY] - shearY * cz;
    const weightA = cx * by - cy * bx, weightB = ax * cy - ay * cx, weightC = bx * ay - by * ax;
    const negative = weightA < 0 || weightB < 0 || weightC < 0;
    const positive = weightA > 0 || weightB > 0 || weightC > 0;
    if (negative === positive || (negative && ray.skipBackFaces)) continue;
    const total = weightA + weightB + weightC;
    const distance = (weightA * az + weightB * bz + weightC * cz) / total / direction[axisZ];
    if (!(distance >= span[0] && distance <= span[1])) continue;

    found = true;
    span[1] = out.distance = distance;
    out.frontFace = positive;
    for (let axis = 0; axis < 3; axis++) out.point[axis] = origin[axis] + direction[axis] * distance;
    const rowOfX = (row + half) * columns + column;
    const columnOfZ = row * columns + column + 1 - half;
    const slopeX = (heights[rowOfX] - heights[rowOfX + 1]) / (xs[column + 1] - xs[column]);
    const slopeZ = (heights[columnOfZ] - heights[columnOfZ + columns]) / (zs[row + 1] - zs[row]);
    const up = 1 / Math.sqrt(slopeX ** 2 + slopeZ ** 2 + 1);
    out.normal[0] = slopeX * up;
    out.normal[1] = up;
    out.normal[2] = slopeZ * up;
  }
  return found;
}
