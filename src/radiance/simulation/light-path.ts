import { createMeshHit, hitsMesh, intersectMesh } from '../../geometry/rays/intersect-mesh.js';
import { MAP_WHITE } from './albedo-map.js';
import { coordinate, createCircle, mix, TO_FRACTION, TURN_SHIFT } from './sampling.js';
import type { SceneMaterial, TraceScene } from './trace-scene.js';

/** How a path ends: its first ray reaches the sky, or a later one does, or none. */
export const OPEN = 0;
export const BOUNCED = 1;
const DARK = 2;

/** A bounce starts this share of the way to its hit, where there is known to be room. */
const SHORT_OF_HIT = 1 - 2 ** -20;
/** Faces this near to each other, in shares of a ray's length, are two sides of one sheet. */
const SHEET = 1 + 2 ** -16;
/** Russian roulette ends paths that carry less than this, and paths longer than this. */
const FAINT = 1 / 8;
const LONG = 256;

/** Follows a ray from bounce to bounce. Its fields are reused, so that it makes no garbage. */
export class LightPath {
  /** Set before `follow`. Afterwards, the direction is the last ray's. */
  readonly origin = new Float64Array(3);
  readonly direction = new Float64Array(3);
  /** After `BOUNCED`, the share of the sky's red, green and blue that comes back along the path. */
  readonly carried = new Float64Array(3);
  readonly circle = createCircle();
  readonly #ray = { origin: this.origin, direction: this.direction, skipBackFaces: false };
  readonly #hit = createMeshHit();
  readonly #scene: TraceScene;

  constructor(scene: TraceScene) {
    this.#scene = scene;
  }

  follow(seed: number, index: number): number {
    const { bvh, bounces, materials, faceMaterials } = this.#scene;
    const { carried, origin, direction } = this;
    const hit = this.#hit;
    carried[0] = carried[1] = carried[2] = 1;
    for (let bounce = 0; ; bounce++) {
      if (bounce === bounces && hitsMesh(this.#ray, bvh)) return DARK;
      if (bounce === bounces || !intersectMesh(this.#ray, bvh, hit)) return bounce ? BOUNCED : OPEN;

      const { distance } = hit;
      if (!hit.frontFace && !materials[faceMaterials[hit.face]].doubleSided) {
        this.#ray.skipBackFaces = true;
        const front = intersectMesh(this.#ray, bvh, hit);
        this.#ray.skipBackFaces = false;
        if (!front || hit.distance > distance * SHEET) return DARK;
      }
      this.#absorb(materials[faceMaterials[hit.face]]);

      const most = Math.max(carried[0], carried[1], carried[2]);
      const chance = Math.min(
        bounce < LONG ? 1 : 1 - 1 / LONG,
        bounce < 2 && most ? 1 : most / FAINT,
      );
      if (chance < 1) {
        if ((mix(mix(~seed, index), bounce) >>> 0) * TO_FRACTION >= chance) return DARK;
        for (let channel = 0; channel < 3; channel++) carried[channel] /= chance;
      }
      for (let axis = 0; axis < 3; axis++) {
        origin[axis] += direction[axis] * distance * SHORT_OF_HIT;
      }
      this.#scatter(seed, index, bounce);
    }
  }

  #absorb({ albedo, map }: SceneMaterial): void {
    const { tints, uvs } = this.#scene;
    const { carried } = this;
    const { face, barycentrics } = this.#hit;
    const a = barycentrics[0];
    const b = barycentrics[1];
    const c = barycentrics[2];
    for (let channel = 0, at = face * 9; channel < 3; channel++, at++) {
      carried[channel] *= albedo[channel];
      if (tints.length) carried[channel] *= a * tints[at] + b * tints[at + 3] + c * tints[at + 6];
    }
    if (!map) return;
    const { width, height, rgb } = map;
    const u = a * uvs[face * 6] + b * uvs[face * 6 + 2] + c * uvs[face * 6 + 4];
    const v = a * uvs[face * 6 + 1] + b * uvs[face * 6 + 3] + c * uvs[face * 6 + 5];
    const x = Math.min(((u - Math.floor(u)) * width) | 0, width - 1);
    const y = Math.min(((v - Math.floor(v)) * height) | 0, height - 1);
    for (let channel = 0; channel < 3; channel++) {
      carried[channel] *= rgb[(y * width + x) * 3 + channel] / MAP_WHITE;
    }
  }

  /** A normal plus an even point of the unit sphere is a cosine-weighted direction. */
  #scatter(seed: number, index: number, bounce: number): void {
    const { faceNormals } = this.#scene;
    const { direction, circle } = this;
    const at = this.#hit.face * 3;
    const side = this.#hit.frontFace ? 1 : -1;
    const height = (coordinate(seed, index, bounce * 2) + 0.5) * TO_FRACTION * 2;
    const angle = (coordinate(seed, index, bounce * 2 + 1) >>> TURN_SHIFT) * 2;
    const radius = Math.sqrt(1 - height * height);
    const x = faceNormals[at] * side + radius * circle[angle];
    const y = faceNormals[at + 1] * side + height;
    const z = faceNormals[at + 2] * side + radius * circle[angle + 1];
    const inverse = 1 / Math.sqrt(x * x + y * y + z * z);
    direction[0] = x * inverse;
    direction[1] = y * inverse;
    direction[2] = z * inverse;
  }
}
