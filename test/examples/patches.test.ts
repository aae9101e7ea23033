import { Device, MeshInstance, MeshRenderer, OrbitController, World } from 'mortise';
import { expect, it, vi } from 'vitest';
import { Piece } from '../../examples/patches/piece.js';
import { Settings } from '../../examples/patches/settings.js';
import { exampleOnMock } from './support.js';

async function start() {
  const { engine } = await exampleOnMock('patches');
  const world = engine.get(World);
  const orbit = world.query(OrbitController).first.get(OrbitController);
  const settings = Object.assign(engine.get(Settings), { touring: false, wireframe: false });
  const facesFrom = (distance) => {
    orbit.distance = distance;
    engine.step(2);
    return Array.from(world.query(Piece), ([, piece]) => piece.tessellator.faceCount);
  };
  return { engine, world, orbit, settings, facesFrom };
}

it('refines every piece as the camera nears, with no new GPU buffer on a second visit', async () => {
  const { engine, facesFrom } = await start();
  facesFrom(4);
  const far = facesFrom(20);
  const drawn = engine.get(MeshRenderer).stats.triangles;
  const created = vi.spyOn(engine.get(Device).gpu, 'createBuffer');
  const near = facesFrom(4);
  expect(near.map((faces, piece) => faces > far[piece] * 4)).toEqual([true, true, true, true]);
  expect(engine.get(MeshRenderer).stats.triangles).toBeGreaterThan(drawn * 4);
  expect(created).not.toHaveBeenCalled();
  expect(facesFrom(20)).toEqual(far);
});

it('shows the edges of the faces now drawn, when the wireframe is on', async () => {
  const { world, settings, facesFrom } = await start();
  const lines = () =>
    Array.from(world.query(MeshInstance), ([, instance]) => instance)
      .filter(({ mesh, visible }) => visible && mesh.data.topology === 'lines')
      .map(({ mesh }) => mesh.data.indices.length / 2);
  const faces = facesFrom(7);
  expect(lines()).toEqual([]);
  settings.wireframe = true;
  facesFrom(7);
  expect(lines()).toHaveLength(4);
  lines().forEach((count, piece) => {
    expect(count).toBeGreaterThanOrEqual(faces[piece] * 1.5);
    expect(count).toBeLessThan(faces[piece] * 2.5);
  });
});

it('moves the camera in by itself while touring', async () => {
  const { engine, orbit, settings } = await start();
  orbit.distance = 20;
  settings.touring = true;
  engine.step(30);
  expect(orbit.distance).toBeLessThan(15);
});
