import { seededRandom } from '../seeded-random.js';

export const description = '100,000 alpha-blended sprites move and rotate';
export const engines = [
  'mortise',
  'floor',
  'pixi-particles',
  'babylon-lite',
  'babylon-lite-update',
  'pixi',
];
export const notDrawing = ['floor'];

export const spriteCount = 100_000;
export const large = {
  size: 10 * spriteCount,
  engines: ['mortise', 'floor', 'pixi-particles', 'pixi'],
};
const fieldSize = 256;

// Faint, so that the sprites at the bottom of the pile still count in the picture.
const orange = [48, 24, 0, 48];
const blue = [0, 24, 48, 48];
const row = [...orange, ...orange, ...blue, ...blue];

/**
 * Premultiplied RGBA. Draw it on opaque black, unscaled and untinted, with linear filtering and
 * its centre on the sprite's position. Blend the stored values, with no sRGB conversion.
 */
export const image = { width: 4, height: 2, data: new Uint8Array([...row, ...row]) };

/** The start state, in pixels from the top left and clockwise radians. Speeds are per frame. */
export function createSprites(count = spriteCount) {
  const random = seededRandom(1);
  const between = (low, high) =>
    Float32Array.from({ length: count }, () => low + random() * (high - low));
  return {
    x: between(0, fieldSize),
    y: between(0, fieldSize),
    rotation: between(0, 2 * Math.PI),
    speedX: between(-1, 1),
    speedY: between(-1, 1),
    spin: between(-0.3, 0.3),
  };
}

/** One frame of movement. Every engine calls this first, then hands the results to its API. */
export function moveSprites({ x, y, rotation, speedX, speedY, spin }) {
  for (let i = 0; i < x.length; i++) {
    const nextX = x[i] + speedX[i];
    const nextY = y[i] + speedY[i];
    if (nextX < 0 || nextX > fieldSize) speedX[i] = -speedX[i];
    if (nextY < 0 || nextY > fieldSize) speedY[i] = -speedY[i];
    x[i] = nextX;
    y[i] = nextY;
    rotation[i] += spin[i];
  }
}
