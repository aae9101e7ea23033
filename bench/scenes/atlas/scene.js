// The `sprites` scene again, but no sprite is plain: each has a cell, a size and a colour of its own.
export { createSprites } from '../sprites/scene.js';

export const description =
  '100,000 atlas sprites move and rotate, each with its own cell, scale and tint';
export const engines = ['mortise', 'pixi-particles'];

export const cells = [0, 1, 2].map((x) => ({ x, y: 0, width: 2, height: 2 }));
const tints = [0xffffff, 0xff8080, 0x80ff80, 0x8080ff, 0xffff80];

export const lookOf = (i) => ({
  cell: i % cells.length,
  scale: 1 + (i % 7) / 8,
  tint: tints[i % tints.length],
});
