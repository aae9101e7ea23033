import { createSprites } from '../sprites/scene.js';

export const description = '50,000 lines move, each pointing the way that it goes';
export const engines = ['mortise', 'pixi', 'pixi-pixel-lines'];
// Pixi's lines are not anti-aliased.
export const pictureTolerance = 0.45;

export const lineCount = 50_000;
export const reach = 4;
/** Faint, so that the lines at the bottom of the pile still count in the picture. */
export const alpha = 0.1;
export const color = 0xff8040;

/** Each is centred on its place, and reaches as far each way as it moves in `reach` frames. */
export const createLines = () => createSprites(lineCount);
