import { bind, createEngine, Environment, LogSink, models, renderTargets, World } from 'mortise';
import { nodeHost } from 'mortise/node';
import { afterAll, beforeAll, expect } from 'vitest';
import { photograph } from '../../src/cli/render/photograph.js';
import { readPictureSettings } from '../../src/cli/render/picture-settings.js';
import { pixelAt } from '../support/pictures.js';

export const FRONT = { yaw: '0', pitch: '0', orthographic: true };

/** Draws as `mortise render` does, but on one engine for a whole file, so that shaders compile once. */
export function useStudio() {
  let engine;
  const errors = [];
  beforeAll(async () => {
    const write = ({ level, message }) => level === 'error' && errors.push(message);
    engine = await createEngine({
      host: nodeHost({ width: 1, height: 1 }),
      modules: [models, renderTargets],
      overrides: [bind(LogSink).toValue({ write })],
    });
  });
  afterAll(() => engine?.dispose());

  return async (model, options = {}, panorama?) => {
    const settings = readPictureSettings({ size: '64x64', background: 'transparent', ...options });
    try {
      return await photograph(engine, { name: 'model', model, panorama }, settings);
    } finally {
      for (const [entity] of engine.get(World).query()) entity.destroy();
      Object.assign(engine.get(Environment), { map: undefined, skybox: false });
      expect(errors.splice(0)).toEqual([]);
    }
  };
}

/** The columns and rows that hold whatever is not transparent. `right` and `bottom` are past it. */
export function covered(picture) {
  const box = { left: Infinity, right: 0, top: Infinity, bottom: 0 };
  for (let y = 0; y < picture.height; y++) {
    for (let x = 0; x < picture.width; x++) {
      if (pixelAt(picture, x, y)[3] === 0) continue;
      box.left = Math.min(box.left, x);
      box.right = Math.max(box.right, x + 1);
      box.top = Math.min(box.top, y);
      box.bottom = Math.max(box.bottom, y + 1);
    }
  }
  return box;
}
