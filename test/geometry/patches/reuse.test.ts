import { execFileSync } from 'node:child_process';
import { BasicEffect, Device, Mesh } from 'mortise';
import { createIcosphere, createNPatches, Tessellator } from 'mortise/geometry';
import { expect, it, vi } from 'vitest';
import { bundle } from '../../support/bundle.js';
import { everyPixel, keepPicture } from '../../support/pictures.js';
import { stageOnDawn, stageOnMock } from '../../support/stage.js';

const ball = () =>
  new Tessellator(createNPatches(createIcosphere({ radius: 1, subdivisions: 1 })), { maxLevel: 8 });

it('re-tessellates without allocating', async () => {
  const [input] = Object.values(
    await bundle({ build: { ssr: 'test/geometry/patches/measure-updates.ts' } }),
  );
  const flags = ['--no-concurrent-recompilation', '--input-type=module'];
  const { bytesPerUpdate, changes } = JSON.parse(
    String(execFileSync(process.execPath, flags, { input: String(input) })),
  );
  expect(changes).toBe(3600);
  expect(bytesPerUpdate).toBeLessThan(2);
});

it('updates a drawn mesh with no new GPU buffer', async () => {
  const { engine, camera, show, renderer } = await stageOnMock();
  const tessellator = ball();
  const mesh = new Mesh(tessellator.mesh);
  camera();
  show(mesh, new BasicEffect());
  engine.step(2);
  const created = vi.spyOn(engine.get(Device).gpu, 'createBuffer');
  for (const level of [1, 5, 2, 8]) {
    tessellator.update({ level });
    mesh.update(tessellator.trimmed());
    engine.step();
    expect(renderer.stats.triangles).toBe(80 * level ** 2);
  }
  expect(created).not.toHaveBeenCalled();
});

it('draws a disc with no hole, from all of the arrays or from the part in use', async () => {
  const { camera, show, picture } = await stageOnDawn({ width: 128, height: 128 });
  const tessellator = ball();
  const mesh = new Mesh(tessellator.mesh);
  camera({ projection: 'orthographic', height: 2, background: { color: 0 } });
  show(mesh, new BasicEffect());
  tessellator.update({ vector: [3, 1, 0, 5], minLevel: 2 });
  mesh.update();
  const whole = await picture();
  keepPicture('patches-ball', whole);
  const wrong = everyPixel(whole).filter(([red], at) => {
    const radius = Math.hypot((at % 128) - 63.5, Math.floor(at / 128) - 63.5) / 64;
    return red > 128 ? radius > 1 : radius < 0.98;
  });
  expect(wrong).toEqual([]);
  mesh.update(tessellator.trimmed());
  expect((await picture()).data).toEqual(whole.data);
});
