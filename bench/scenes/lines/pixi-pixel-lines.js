// The GPU's own lines, which are always one pixel wide and need no triangles.
import { startLines } from './pixi.js';
import { alpha, color } from './scene.js';

export const setUp = (canvas) => startLines(canvas, { pixelLine: true, color, alpha });
