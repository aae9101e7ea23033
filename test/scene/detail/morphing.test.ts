import { BasicEffect, DetailSettings, LevelOfDetail, levelOfDetail, Morphs, Skin } from 'mortise';
import { expect, it } from 'vitest';
import { keepPicture } from '../../support/pictures.js';
import { stageOnDawn } from '../../support/stage.js';
import { discChain, sagitta } from './discs.js';

const SIZE = 96;
const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];

const changeBetween = (a, b) =>
  a.data.reduce((sum, value, at) => sum + Math.abs(value - b.data[at]), 0);

it('a level that has morphed all the way is the next, however it is bent and coloured', async () => {
  const { engine, world, camera, show, picture } = await stageOnDawn(
    { width: SIZE, height: SIZE },
    { modules: [levelOfDetail] },
  );
  const chain = discChain([16, 8, 4], (x, y) => ({
    color: [x * x, (y + 1) / 2, Math.abs(x * y) * 2, 1],
    joints: y > 0.1 ? [1, 0, 0, 0] : [0, 1, 0, 0],
    weights: [1 - Math.abs(x) / 2, Math.abs(x) / 2, 0, 0],
    morph0Position: [x * y * y, 0, 0],
  }));
  camera({ projection: 'orthographic', height: 3 });
  const entity = show(chain.mesh, new BasicEffect({ vertexColorEnabled: true }));
  const bones = [world.create(), world.create()];
  bones[1].position.set(0.3, 0.3, 0);
  entity.add(new Skin(bones, [...IDENTITY, ...IDENTITY]));
  entity.add(new Morphs([0.8]));
  const plain = await picture();
  const detail = entity.add(new LevelOfDetail(chain, { tolerance: 0 }));
  expect(changeBetween(plain, await picture())).toBe(0);

  const across = async (level, sides) => {
    detail.tolerance = ((sagitta(sides) * SIZE) / 3) * 0.9999;
    const before = await picture();
    expect(detail.level).toBe(level);
    detail.tolerance *= 1.0002;
    const after = await picture();
    expect(detail.level).toBe(level + 1);
    keepPicture(`detail-bent-${level}`, before);
    return changeBetween(before, after);
  };
  expect(await across(0, 8)).toBeLessThan(100);
  expect(await across(1, 4)).toBeLessThan(100);
  engine.get(DetailSettings).morph = false;
  expect(await across(0, 8)).toBeGreaterThan(20_000);
});
