// Cell, scale and tint are static here, so Pixi uploads them once and does no more than in `sprites`.
import { Rectangle, Texture } from 'pixi.js';
import { startParticles } from '../sprites/pixi-particles.js';
import { cells, lookOf } from './scene.js';

const opaqueBgr = (rgb) => 0xff000000 | ((rgb & 0xff) << 16) | (rgb & 0xff00) | (rgb >> 16);

export const setUp = (canvas) =>
  startParticles(canvas, ({ source }) => {
    const textures = cells.map(
      ({ x, y, width, height }) =>
        new Texture({ source, frame: new Rectangle(x, y, width, height) }),
    );
    return (i) => {
      const { cell, scale, tint } = lookOf(i);
      return { texture: textures[cell], scale, color: opaqueBgr(tint) };
    };
  });
