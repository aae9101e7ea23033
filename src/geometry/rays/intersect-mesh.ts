// Woop, Benthin and Wald, "Watertight Ray/Triangle Intersection", 2013.
import { MAX_DEPTH } from './binary-tree.js';
import type { Bvh } from './build-bvh.js';
import type { Ray } from './ray.js';

/** A ray in a mesh's own space. */
export interface MeshRay extends Ray {
  /** Whether to pass through faces met from behind. False if left out. */
  readonly skipBackFaces?: boolean;
}

/** Where a ray meets a mesh. */
export interface MeshHit {
  distance: number;
  /** The triangle whose indices start at `face * 3`. */
  face: number;
  /** The weights of the face's three vertices, which add up to 1. */
  readonly barycentrics: [number, number, number];
  frontFace: boolean;
}

/** For boxes, a ray leans at least this far from each axis, so that no distance is infinite. */
const LEAST_SLOPE = 2 ** -25;
/**
 * Boxes grow by this share of the largest coordinate, over the ray's least slope: more than that
 * lean, and than the rounding of either test.
 */
const BOX_MARGIN = 2 ** -46;
/** The children that wait their turn, and four times the depth at which the ray enters each. */
const stack = /* @__PURE__ */ new Int32Array(MAX_DEPTH * 3 + 4);
const entries = /* @__PURE__ */ new Float64Array(MAX_DEPTH * 3 + 4);

/** A record for `intersectMesh` to fill again and again. */
export function createMeshHit(): MeshHit {
  return { distance: Infinity, face: -1, barycentrics: [NaN, NaN, NaN], frontFace: false };
}

/**
 * The nearest face that a ray meets. No ray slips between faces that share an edge or a vertex.
 * Given `out`, it allocates nothing, and leaves `out` as it was on a miss.
 *
 * @example
 * const hit = intersectMesh({ origin: [0, 0, 5], direction: [0, 0, -1] }, bvh);
 */
export function intersectMesh(
  ray: MeshRay,
  bvh: Bvh,
  out: MeshHit = createMeshHit(),
): MeshHit | undefined {
  return traverse(ray, bvh, out) ? out : undefined;
}

/**
 * Whether a ray meets any face. It stops at the first that it finds, and allocates nothing.
 *
 * @example
 * const inShadow = hitsMesh({ origin, direction: toSun, minDistance: 1e-4 }, bvh);
 */
export function hitsMesh(ray: MeshRay, bvh: Bvh): boolean {
  return traverse(ray, bvh, undefined);
}

// One function, because V8 boxes the fractions that are passed to a call it does not inline.
function traverse(ray: MeshRay, bvh: Bvh, nearest: MeshHit | undefined): boolean {
  const { boxes, nodes, triangles, faces } = bvh;
  const { origin, direction, skipBackFaces = false } = ray;
  // Without `in`, V8 boxes these once it has seen rays both with and without them.
  const minDistance = 'minDistance' in ray ? (ray.minDistance ?? 0) : 0;
  let maxDistance = 'maxDistance' in ray ? (ray.maxDistance ?? Infinity) : Infinity;

  // The ray becomes the Z axis: its longest component is named z, and the others are sheared away.
  let axisZ = Math.abs(direction[0]) > Math.abs(direction[1]) ? 0 : 1;
  if (Math.abs(direction[2]) > Math.abs(direction[axisZ])) axisZ = 2;
  const axisX = (axisZ + (direction[axisZ] < 0 ? 2 : 1)) % 3;
  const axisY = 3 - axisZ - axisX;
  const originX = origin[axisX];
  const originY = origin[axisY];
  const originZ = origin[axisZ];
  const inverseZ = 1 / direction[axisZ];
  const shearX = direction[axisX] * inverseZ;
  const shearY = direction[axisY] * inverseZ;
  if (!nodes.length || !Number.isFinite(originX + originY + originZ + shearX + shearY)) {
    return false;
  }

  // Boxes are tested by depth, which is distance along that Z axis.
  const backX = +(direction[axisX] < 0);
  const backY = +(direction[axisY] < 0);
  const backZ = +(direction[axisZ] < 0);
  const slopeX = Math.max(Math.abs(shearX), LEAST_SLOPE);
  const slopeY = Math.max(Math.abs(shearY), LEAST_SLOPE);
  const scaleX = (1 - 2 * backX) / slopeX;
  const scaleY = (1 - 2 * backY) / slopeY;
  const scaleZ = 1 - 2 * backZ;
  const reach = bvh.reach + Math.abs(originX) + Math.abs(originY) + Math.abs(originZ);
  const margin = (reach * BOX_MARGIN) / Math.min(slopeX, slopeY);
  const entryOriginX = originX + margin * (1 - 2 * backX);
  const entryOriginY = originY + margin * (1 - 2 * backY);
  const entryOriginZ = originZ + margin * scaleZ;
  const exitOriginX = originX - margin * (1 - 2 * backX);
  const exitOriginY = originY - margin * (1 - 2 * backY);
  const exitOriginZ = originZ - margin * scaleZ;
  const entrySideX = axisX + 3 * backX;
  const entrySideY = axisY + 3 * backY;
  const entrySideZ = axisZ + 3 * backZ;
  const exitSideX = axisX + 3 - 3 * backX;
  const exitSideY = axisY + 3 - 3 * backY;
  const exitSideZ = axisZ + 3 - 3 * backZ;
  const octant = (backX << axisX) | (backY << axisY) | (backZ << axisZ);
  const depthPerDistance = Math.abs(direction[axisZ]);
  const minDepth = Math.max(minDistance * depthPerDistance - margin, -2 * reach);
  let maxDepth = Math.min(maxDistance * depthPerDistance + margin, 2 * reach);

  let found = false;
  let pending = 1;
  stack[0] = 0;
  entries[0] = -Infinity;
  while (pending > 0) {
    const node = stack[--pending];
    if (entries[pending] > 4 * maxDepth) continue;
    if (node >= 0) {
      // Whether a box is met cannot be predicted, so nothing here branches on it, as Math.max
      // would: a + b ± |a − b| is twice the greater or the lesser. `| 0` spares overflow checks.
      let order = nodes[(node + 4 + (octant >> 2)) | 0] >> ((octant & 3) * 8);
      for (let left = 4; left > 0; left--, order >>= 2) {
        const box = (node * 4 + (order & 3) * 6) | 0;
        const entryX = (boxes[(box + entrySideX) | 0] - entryOriginX) * scaleX;
        const entryY = (boxes[(box + entrySideY) | 0] - entryOriginY) * scaleY;
        const entryZ = (boxes[(box + entrySideZ) | 0] - entryOriginZ) * scaleZ;
        const exitX = (boxes[(box + exitSideX) | 0] - exitOriginX) * scaleX;
        const exitY = (boxes[(box + exitSideY) | 0] - exitOriginY) * scaleY;
        const exitZ = (boxes[(box + exitSideZ) | 0] - exitOriginZ) * scaleZ;
        const entryAcross = entryX + entryY + Math.abs(entryX - entryY);
        const entryAlong = entryZ + minDepth + Math.abs(entryZ - minDepth);
        const exitAcross = exitX + exitY - Math.abs(exitX - exitY);
        const exitAlong = exitZ + maxDepth - Math.abs(exitZ - maxDepth);
        const entry = entryAcross + entryAlong + Math.abs(entryAcross - entryAlong);
        const exit = exitAcross + exitAlong - Math.abs(exitAcross - exitAlong);
        stack[pending] = nodes[(node + (order & 3)) | 0];
        entries[pending] = entry;
        pending = (pending + +(entry <= exit)) | 0;
      }
      continue;
    }
    const first = ~node >> 4;
    for (let triangle = first; triangle < first + (~node & 15); triangle++) {
      const at = triangle * 9;
      const az = triangles[at + axisZ] - originZ;
      const bz = triangles[at + 3 + axisZ] - originZ;
      const cz = triangles[at + 6 + axisZ] - originZ;
      const ax = triangles[at + axisX] - originX - shearX * az;
      const ay = triangles[at + axisY] - originY - shearY * az;
      const bx = triangles[at + 3 + axisX] - originX - shearX * bz;
      const by = triangles[at + 3 + axisY] - originY - shearY * bz;
      const cx = triangles[at + 6 + axisX] - originX - shearX * cz;
      const cy = triangles[at + 6 + axisY] - originY - shearY * cz;
      // Rounding can turn one of these to 0, which counts as inside, but never to the wrong sign.
      const weightA = cx * by - cy * bx;
      const weightB = ax * cy - ay * cx;
      const weightC = bx * ay - by * ax;
      const negative = +(weightA < 0) | +(weightB < 0) | +(weightC < 0);
      const positive = +(weightA > 0) | +(weightB > 0) | +(weightC > 0);
      if (negative === positive || (negative && skipBackFaces)) continue;

      const total = weightA + weightB + weightC;
      const distance = ((weightA * az + weightB * bz + weightC * cz) / total) * inverseZ;
      if (!(distance >= minDistance && distance <= maxDistance)) continue;
      if (!nearest) return true;
      found = true;
      maxDistance = distance;
      maxDepth = distance * depthPerDistance + margin;
      nearest.distance = distance;
      nearest.face = faces[triangle];
      nearest.frontFace = positive > 0;
      nearest.barycentrics[0] = weightA / total;
      nearest.barycentrics[1] = weightB / total;
      nearest.barycentrics[2] = weightC / total;
    }
  }
  return found;
}
