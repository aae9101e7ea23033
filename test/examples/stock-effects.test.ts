import { hasFog, MeshInstance, Picker, picking, Surface, World } from 'mortise';
import { expect, it } from 'vitest';
import { Exhibit } from '../../examples/stock-effects/exhibit.js';
import { Fog } from '../../examples/stock-effects/fog.js';
import { exampleOnMock } from './support.js';

it.each([
  { width: 800, height: 400 },
  { width: 400, height: 800 },
])('has every effect in plain view, under its own name, in $width×$height', async (window) => {
  const { engine } = await exampleOnMock('stock-effects', window, [], [picking]);
  engine.step();
  const picker = engine.get(Picker);
  const seen = Array.from(engine.get(World).query(Exhibit), ([exhibit]) => {
    const { x, y } = picker.project(exhibit.position);
    expect(Math.min(x, y, window.width - x, window.height - y)).toBeGreaterThan(30);
    // Off centre, since the torus has a hole there.
    const { position } = exhibit;
    const onIt = picker.project([position.x + 0.45, position.y, position.z]);
    expect(picker.pick(onIt)?.entity.name).toBe(exhibit.name);
    return [exhibit.name, exhibit.get(MeshInstance).material.effect.name];
  });
  expect(seen).toEqual([
    ['Basic, per vertex', 'BasicEffect'],
    ['Basic, per pixel', 'BasicEffect'],
    ['AlphaTest', 'AlphaTestEffect'],
    ['DualTexture', 'DualTextureEffect'],
    ['EnvironmentMap', 'EnvironmentMapEffect'],
    ['NormalMap', 'NormalMapEffect'],
    ['PBR', 'PbrEffect'],
  ]);
});

it('switches fog on and off for all but PBR, with a background to match', async () => {
  const { engine } = await exampleOnMock('stock-effects');
  const all = Array.from(engine.get(World).query(MeshInstance), ([, { material }]) => material);
  const clear = () => all.filter((material) => !(hasFog(material) && material.fogEnabled));
  const night = engine.get(Surface).background;
  engine.get(Fog).enabled = true;
  engine.step();
  expect(clear().map(({ effect }) => effect.name)).toEqual(['PbrEffect']);
  expect(engine.get(Surface).background).not.toEqual(night);
  engine.get(Fog).enabled = false;
  expect(clear()).toHaveLength(all.length);
  expect(engine.get(Surface).background).toEqual(night);
});
