import { createSprites } from '../sprites/scene.js';

export const description = '50,000 filled circles move';
export const engines = ['mortise', 'pixi'];
// Pixi's circles are polygons, and are not anti-aliased.
export const pictureTolerance = 0.45;

export const radius = 2;
/** Faint, so that the circles at the bottom of the pile still count in the picture. */
export const alpha = 0.06;
export const color = 0x40a0ff;

export const createCircles = () => createSprites(50_000);
