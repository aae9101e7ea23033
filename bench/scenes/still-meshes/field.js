import { createObjects } from '../meshes/objects.js';
import { seededRandom } from '../seeded-random.js';
import { objectCount } from './scene.js';

const fieldRadius = 300;
const fieldHeight = 4;
const eyeHeight = 40;
const targetDistance = 100;
const turnPerFrame = 0.002;

/** As `createObjects` gives them, but spread evenly over a disc. They are never moved. */
export function createStillObjects() {
  const objects = createObjects(objectCount);
  const random = seededRandom(2);
  for (let i = 0; i < objectCount; i++) {
    const distance = fieldRadius * Math.sqrt(random());
    const bearing = 2 * Math.PI * random();
    const place = [
      distance * Math.cos(bearing),
      fieldHeight * random(),
      distance * Math.sin(bearing),
    ];
    objects.position.set(place, 3 * i);
  }
  return objects;
}

/** A camera like that of look.js, above the field's centre. It starts looking along −Z and down. */
export function createView() {
  return {
    position: [0, eyeHeight, 0],
    target: [0, 0, -targetDistance],
    fovY: 0.68,
    near: 1,
    far: 2 * fieldRadius,
    yaw: 0,
  };
}

/** One frame of turning about +Y. Every engine calls this first, then looks at `view.target`. */
export function turnView(view) {
  view.yaw += turnPerFrame;
  view.target[0] = -targetDistance * Math.sin(view.yaw);
  view.target[2] = -targetDistance * Math.cos(view.yaw);
}
