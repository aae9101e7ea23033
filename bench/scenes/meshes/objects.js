import { seededRandom } from '../seeded-random.js';
import { colours } from './look.js';
import { shapeCount } from './shapes.js';

/** The field is a cube about the origin, with its walls this many metres away. */
const wallDistance = 25;

/**
 * The start state. Engines read the first four arrays; no object is scaled.
 *
 *   shape      one for each object: an index into the scene's shapes
 *   material   one for each: an index into `colours`
 *   position   xyz for each
 *   rotation   an xyzw quaternion for each: `angle` about `axis`
 *   velocity   xyz for each, in metres a frame
 *   axis       xyz for each, of length 1
 *   angle      one for each, in radians
 *   spin       one for each, in radians a frame
 */
export function createObjects(count, seed = 1) {
  const random = seededRandom(seed);
  const indicesBelow = (limit) => Uint16Array.from({ length: count }, () => random() * limit);
  const within = (limit, length) => Float32Array.from({ length }, () => (2 * random() - 1) * limit);
  const objects = {
    count,
    shape: indicesBelow(shapeCount),
    material: indicesBelow(colours.length),
    position: within(wallDistance, 3 * count),
    rotation: new Float32Array(4 * count),
    velocity: within(0.2, 3 * count),
    axis: normaliseEach(within(1, 3 * count)),
    angle: within(Math.PI, count),
    spin: within(0.1, count),
  };
  for (let i = 0; i < count; i++) updateRotation(objects, i);
  return objects;
}

/** One frame of movement. Every engine calls this first, then hands the results to its API. */
export function moveObjects(objects) {
  for (let i = 0; i < objects.count; i++) moveObject(objects, i);
}

/** One frame of movement for object `i` alone. */
export function moveObject(objects, i) {
  const { position, velocity, angle, spin } = objects;
  for (let at = 3 * i; at < 3 * i + 3; at++) {
    position[at] += velocity[at];
    if (Math.abs(position[at]) > wallDistance) velocity[at] = -velocity[at];
  }
  angle[i] += spin[i];
  updateRotation(objects, i);
}

function updateRotation({ rotation, axis, angle }, i) {
  const sine = Math.sin(angle[i] / 2);
  rotation[4 * i] = axis[3 * i] * sine;
  rotation[4 * i + 1] = axis[3 * i + 1] * sine;
  rotation[4 * i + 2] = axis[3 * i + 2] * sine;
  rotation[4 * i + 3] = Math.cos(angle[i] / 2);
}

function normaliseEach(vectors) {
  for (let at = 0; at < vectors.length; at += 3) {
    const length = Math.hypot(vectors[at], vectors[at + 1], vectors[at + 2]);
    for (let c = 0; c < 3; c++) vectors[at + c] /= length;
  }
  return vectors;
}
