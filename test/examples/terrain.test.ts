import { Camera, MeshInstance, Picker, Terrain, Terrains, World } from 'mortise';
import { expect, it } from 'vitest';
import { Flag } from '../../examples/terrain/flag.js';
import { Landscape } from '../../examples/terrain/landscape.js';
import { Tour } from '../../examples/terrain/tour.js';
import { exampleOnMock } from './support.js';

it('plants the flag on the ground under a click, but not in the sky or after a drag', async () => {
  const { engine, host } = await exampleOnMock('terrain', { width: 640, height: 360 });
  const { position } = engine.get(Flag).entity;
  const terrains = engine.get(Terrains);
  const click = (x: number, y: number, drag = 0) => {
    host.input.movePointer(x, y);
    host.input.press('MouseLeft');
    engine.step();
    host.input.movePointer(x + drag, y);
    host.input.release('MouseLeft');
    engine.step();
    return position.toJSON();
  };
  expect(position.y).toBe(terrains.heightAt(position.x, position.z));
  engine.get(Tour).moving = false;
  const planted = click(280, 200);
  const onScreen = engine.get(Picker).project(position);
  expect([onScreen.x, onScreen.y]).toEqual([expect.closeTo(280, 3), expect.closeTo(200, 3)]);
  expect(position.y).toBeCloseTo(terrains.heightAt(position.x, position.z), 6);
  expect([click(20, 5), click(340, 200, 30)]).toEqual([planted, planted]);
});

it('circles above the ground, and shows lines and levels when asked', async () => {
  const { engine } = await exampleOnMock('terrain');
  const landscape = engine.get(Landscape);
  const eye = engine.get(World).query(Camera).first;
  const [[island], [overlay]] = engine.get(World).query(Terrain);
  const meshes = (entity) => entity.children.map((child) => child.get(MeshInstance).mesh.data);
  engine.step();
  const { x } = eye.position;
  engine.step(5);
  expect(eye.position.x).toBeGreaterThan(x);
  expect(landscape.terrain.stats.triangles).toBeLessThan(512 * 512 * 2 * 0.4);

  expect(meshes(overlay)).toEqual([]);

  Object.assign(engine.get(Tour).orbit, { distance: 240, pitch: 0.02 });
  landscape.wireframe = landscape.tintByLevel = true;
  engine.step();
  const ground = engine.get(Terrains).heightAt(eye.position.x, eye.position.z);
  expect(eye.position.y).toBeGreaterThan(ground + 10);
  expect(new Set(meshes(overlay).map(({ topology }) => topology))).toEqual(new Set(['lines']));
  expect(new Set(meshes(island).map(({ attributes }) => attributes.color[0])).size).toBeGreaterThan(
    2,
  );
});
