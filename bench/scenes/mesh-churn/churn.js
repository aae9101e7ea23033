import { createObjects, moveObjects } from '../meshes/objects.js';
import { objectCount, replacedPerFrame } from './scene.js';

// Start states are made beforehand, so that a frame draws no random numbers. Their number is
// prime, so that a slot does not get the same few over and over.
const newcomerCount = 7919;

/** `objects` is as `createObjects` gives it. Its indices are slots, which newcomers take over. */
export function createChurn() {
  return {
    objects: createObjects(objectCount),
    newcomers: createObjects(newcomerCount, 2),
    replacedCount: 0,
  };
}

/**
 * One frame: puts newcomers in the oldest slots, then moves every object. For each such slot it
 * calls `replace(slot)`, in which an engine destroys the old object and creates one with the slot's
 * new shape and material. None may keep a pool of its own. Afterwards the engine places them all.
 */
export function stepChurn(churn, replace) {
  for (let i = 0; i < replacedPerFrame; i++, churn.replacedCount++) {
    const slot = churn.replacedCount % objectCount;
    copyObject(churn.newcomers, churn.replacedCount % newcomerCount, churn.objects, slot);
    replace(slot);
  }
  moveObjects(churn.objects);
}

function copyObject(source, from, target, to) {
  target.shape[to] = source.shape[from];
  target.material[to] = source.material[from];
  target.angle[to] = source.angle[from];
  target.spin[to] = source.spin[from];
  for (let c = 0; c < 3; c++) {
    target.position[3 * to + c] = source.position[3 * from + c];
    target.velocity[3 * to + c] = source.velocity[3 * from + c];
    target.axis[3 * to + c] = source.axis[3 * from + c];
  }
}
