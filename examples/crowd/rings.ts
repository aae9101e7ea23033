import type { Place } from './parader.js';

const STANDING = { clips: ['Wave', 'Idle'], facing: 0 };
const WALKING = { clips: ['Walk'], facing: Math.PI / 2 };
const RUNNING = { clips: ['Run'], facing: -Math.PI / 2 };

/** From the middle outward. All in a ring go at one speed, so none walks through another. */
const RINGS = [STANDING, WALKING, RUNNING, STANDING, WALKING, RUNNING, STANDING, WALKING, RUNNING];
const METRES_APART = 1.25;

/** 300 places in all. */
export const places: readonly Place[] = RINGS.flatMap(({ clips, facing }, ring) => {
  const count = Math.round((20 / 3) * (ring + 1));
  return Array.from({ length: count }, (_, at) => ({
    radius: METRES_APART * (ring + 1),
    angle: (at / count) * 2 * Math.PI,
    clip: clips[at % clips.length],
    facing,
  }));
});
