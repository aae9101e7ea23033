// Woop, Benthin and Wald, "Watertight Ray/Triangle Intersection", 2013.
import { MAX_DEPTH, type Bvh } from './build-bvh.js';
import type { Ray } from './ray.js';

/** A ray in a mesh's own space. */
export interface MeshRay extends Ray {
  /** Whether to pass through faces met from behind. False if left out. */
  readonly skipBackFaces?: boolean;
}

export interface MeshHit {
  distance: number;
  /** The triangle whose indices start at `face * 3`. */
  face: number;
  /** The weights of the face's three vertices, which add up to 1. */
  readonly barycentrics: [number, number, number];
  frontFace: boolean;
}

/** Boxes grow by this share of the largest coordinate: far more than either test's rounding. */
const BOX_MARGIN = 2 ** -44;
const stack = /* @__PURE__ */ new Uint32Array(MAX_DEPTH + 1);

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
  const inverseX = 1 / direction[axisX];
  const inverseY = 1 / direction[axisY];
  const inverseZ = 1 / direction[axisZ];
  const shearX = direction[axisX] * inverseZ;
  const shearY = direction[axisY] * inverseZ;
  if (!nodes.length || !Number.isFinite(originX + originY + originZ + shearX + shearY)) {
    return false;
  }

  let reach = Math.max(Math.abs(originX), Math.abs(originY), Math.abs(originZ));
  for (let at = 0; at < 6; at++) reach = Math.max(reach, Math.abs(boxes[at]));
  const marginX = (inverseX < 0 ? -reach : reach) * BOX_MARGIN;
  const marginY = (inverseY < 0 ? -reach : reach) * BOX_MARGIN;
  const marginZ = (inverseZ < 0 ? -reach : reach) * BOX_MARGIN;
  const entrySideX = axisX + (inverseX < 0 ? 3 : 0);
  const entrySideY = axisY + (inverseY < 0 ? 3 : 0);
  const entrySideZ = axisZ + (inverseZ < 0 ? 3 : 0);
  const exitSideX = (entrySideX + 3) % 6;
  const exitSideY = (entrySideY + 3) % 6;
  const exitSideZ = (entrySideZ + 3) % 6;

  let found = false;
  let pending = 0;
  stack[pending++] = 0;
  while (pending > 0) {
    const node = stack[--pending];
    const box = node * 6;
    const entry = Math.max(
      minDistance,
      (boxes[box + entrySideX] - originX - marginX) * inverseX,
      (boxes[box + entrySideY] - originY - marginY) * inverseY,
      (boxes[box + entrySideZ] - originZ - marginZ) * inverseZ,
    );
    const exit = Math.min(
      maxDistance,
      (boxes[box + exitSideX] - originX + marginX) * inverseX,
      (boxes[box + exitSideY] - originY + marginY) * inverseY,
      (boxes[box + exitSideZ] - originZ + marginZ) * inverseZ,
    );
    // A ray along a side of the box gives NaN, which passes.
    if (entry > exit) continue;

    const link = nodes[node * 2];
    const kind = nodes[node * 2 + 1];
    if (kind < 4) {
      const backwards = direction[kind - 1] < 0;
      stack[pending++] = backwards ? node + 1 : link;
      stack[pending++] = backwards ? link : node + 1;
      continue;
    }
    for (let triangle = link; triangle < link + (kind >>> 2); triangle++) {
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
      const negative = weightA < 0 || weightB < 0 || weightC < 0;
      const positive = weightA > 0 || weightB > 0 || weightC > 0;
      if (negative === positive || (negative && skipBackFaces)) continue;

      const total = weightA + weightB + weightC;
      const distance = ((weightA * az + weightB * bz + weightC * cz) / total) * inverseZ;
      if (!(distance >= minDistance && distance <= maxDistance)) continue;
      if (!nearest) return true;
      found = true;
      maxDistance = distance;
      nearest.distance = distance;
      nearest.face = faces[triangle];
      nearest.frontFace = positive;
      nearest.barycentrics[0] = weightA / total;
      nearest.barycentrics[1] = weightB / total;
      nearest.barycentrics[2] = weightC / total;
    }
  }
  return found;
}
