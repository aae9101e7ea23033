import type { Vector3 } from 'mortise';
import { CENTRE, FIELD } from '../field.js';

/** Sets `place` to where an enemy is, `time` seconds into its flight. */
export type Path = (time: number, place: Vector3) => void;

/** Out of sight, even for the largest enemy. */
export const OFFSTAGE = 110;

export const descend =
  (x: number): Path =>
  (time, place) =>
    place.set(x, 230 * time - OFFSTAGE);

export const weave =
  (x: number): Path =>
  (time, place) =>
    place.set(x + 190 * Math.sin(time * 1.8), 180 * time - OFFSTAGE);

/** In at one side, down to `lowest`, and out at the other. */
export const swoop =
  (side: number, lowest: number): Path =>
  (time, place) => {
    const across = time / 2 - 1;
    place.set(CENTRE + side * across * (CENTRE + OFFSTAGE), lowest * (1 - across ** 2));
  };

/** Slow enough at first to be seen coming, then ever faster. */
export const dive =
  (fromX: number, toX: number): Path =>
  (time, place) => {
    const fall = 110 * time + 130 * time ** 2;
    place.set(fromX + ((toX - fromX) * fall) / FIELD.height, fall - OFFSTAGE);
  };

/** Comes down to `y` and sways there. After `stay` seconds it goes back up. */
export const patrol =
  (x: number, y: number, sway: number, stay: number): Path =>
  (time, place) => {
    const arrival = (y + OFFSTAGE) * Math.exp(-time * 1.4);
    const retreat = 120 * Math.max(time - stay, 0) ** 2;
    place.set(x + sway * Math.sin(time * 0.7), y - arrival - retreat);
  };
