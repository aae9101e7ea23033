import { DirectionalLight, PbrEffect, ShadowSettings, SpotLight } from 'mortise';
import { describe, expect, it } from 'vitest';
import { quad, stageOnMock } from '../../support/stage.js';

async function shadowed(settings) {
  const stage = await stageOnMock({ quiet: true });
  stage.camera();
  stage.show(quad(500), new PbrEffect());
  stage.place(new DirectionalLight({ castsShadows: true }), [0, 0, 1], [0, 0, 0]);
  for (const x of [0, 1, 2, 900]) stage.place(new SpotLight({ castsShadows: true }), [x, 0, 2]);
  Object.assign(stage.engine.get(ShadowSettings), settings);
  stage.engine.step(3);
  const { log, gpu } = stage.host;
  return { log, maps: gpu.lastFrame.passes.filter(({ label }) => label === 'shadow map').length };
}

describe('ShadowSettings', () => {
  it.each([
    [{}, 7, 0],
    [{ cascades: 2 }, 5, 0],
    [{ maxMaps: 7 }, 7, 0],
    [{ maxMaps: 5 }, 5, 1],
    [{ maxMaps: 0 }, 0, 1],
  ])(
    'of %o draws %i maps for the lights in view, and warns %i times',
    async (given, count, warnings) => {
      const { maps, log } = await shadowed(given);
      expect(maps).toBe(count);
      expect(log.warnings).toHaveLength(warnings);
      expect(log.errors).toEqual([]);
    },
  );

  it.each([
    ['size', 4],
    ['size', 100.5],
    ['cascades', 0],
    ['cascades', 5],
    ['distance', Infinity],
    ['bias', NaN],
    ['maxMaps', -1],
    ['maxMaps', 1000],
  ])('refuses a %s of %d', async (name, value) => {
    const { log } = await shadowed({ [name]: value });
    expect(JSON.stringify(log.errors)).toContain(`ShadowSettings.${name}`);
  });

  it('refuses a size beyond the device', async () => {
    const { log } = await shadowed({ size: 1 << 20 });
    expect(JSON.stringify(log.errors)).toContain('maxTextureDimension2D');
  });
});
