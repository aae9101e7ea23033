import { expect, it } from 'vitest';
import { measureModel } from '../../../src/formats/model/measure-model.js';
import { describeCorpus } from '../../support/corpus.js';
import { corners, load, near } from './build-collada.js';

describeCorpus('collada', (corpus) => {
  const open = (name, files = {}) => load(new TextDecoder().decode(corpus.read(name)), files);

  it('stands the cowboy upright, and moves him', async () => {
    const model = await open('cowboy/model.dae');
    const { triangles, bounds } = measureModel(model);
    expect(triangles).toBe(1420);
    expect(bounds.max[1] - bounds.min[1]).toBeCloseTo(8.7, 1);
    expect(model.skins[0].joints).toHaveLength(16);
    expect(new Set(model.clips[0].tracks.map(({ times }) => times)).size).toBe(1);
    expect(corners(model, 0.4)).not.toEqual(corners(model, 0));
    expect(model.warnings).toEqual(
      ['Texture.png', 'over four bones'].map((words) => expect.stringContaining(words)),
    );
  });

  it('plays nested animations', async () => {
    const { clips, warnings } = await open('box_nested_animation.dae');
    expect(clips.map(({ duration }) => duration)).toEqual(near([40 / 24]));
    expect(warnings).toEqual([]);
  });

  it('reads strips, and lights whose ids come twice', async () => {
    const model = await open('cube_tristrips.dae');
    expect(measureModel(model)).toEqual({
      triangles: 12,
      bounds: { min: near([-50, -50, -50]), max: near([50, 50, 50]) },
    });
    expect([model.lights.length, model.cameras.length]).toEqual([2, 2]);
  });

  it('reads each type of light', async () => {
    const { lights } = await open('lights.dae');
    expect(new Set(lights.map(({ type }) => type))).toEqual(
      new Set(['point', 'directional', 'spot']),
    );
  });
});
