import { Environment, MeshInstance, MeshRenderer, World, type RadianceEffect } from 'mortise';
import { shHemisphereLight } from 'mortise/radiance';
import { expect, it } from 'vitest';
import { LIGHTS, Settings } from '../../examples/radiance/settings.js';
import { StillLife } from '../../examples/radiance/still-life.js';
import { radianceOf } from '../renderers/radiance/transfers.js';
import { exampleOnMock } from './support.js';

it('turns its sky, and switches among its bakes and ways of drawing', async () => {
  const { engine } = await exampleOnMock('radiance');
  const settings = engine.get(Settings);
  const { stats } = engine.get(MeshRenderer);
  const { rotation } = engine.get(Environment);
  engine.step(2);
  expect(engine.get(Environment).rotation).toBeGreaterThan(rotation);
  expect(stats.draws).toBe(4);
  settings.drawing = 'bySupercluster';
  engine.step();
  expect(stats.draws).toBeGreaterThan(8);

  await engine.get(StillLife).trace({ rays: 8, workers: 0 });
  const [[, knot]] = engine.get(World).query(MeshInstance);
  const white = shHemisphereLight({ order: 5, top: [1, 1, 1], bottom: [1, 1, 1] });
  const [open, shadowed, bounced] = LIGHTS.map((light) => {
    settings.light = light;
    engine.step();
    const { transfer } = knot.material as RadianceEffect;
    const lit = Array.from(transfer.clusterOf, (_, at) => radianceOf(transfer, at, white));
    return [0, 2].map((channel) => lit.reduce((sum, one) => sum + one[channel], 0));
  });
  expect(shadowed[0]).toBeLessThan(open[0] * 0.7);
  expect(bounced[1]).toBeGreaterThan(shadowed[1] * 1.1);
  // The table is red.
  expect(bounced[0]).toBeGreaterThan(bounced[1] * 1.1);
});
