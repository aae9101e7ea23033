import { DetailSettings, LevelOfDetail, MeshInstance, MeshRenderer, World } from 'mortise';
import { expect, it } from 'vitest';
import { IVORY, LEVEL_TINTS, Painter } from '../../examples/detail-field/painter.js';
import { Exhibit } from '../../examples/detail/exhibit.js';
import { exampleOnMock } from './support.js';

it('the slider runs from the coarsest knot to the whole one, with or without lines', async () => {
  const { engine } = await exampleOnMock('detail');
  const { stats } = engine.get(MeshRenderer);
  const exhibit = engine.get(Exhibit);
  const drawnWith = (change) => {
    Object.assign(exhibit, change);
    engine.step();
    return [stats.triangles, stats.draws];
  };
  expect(drawnWith({ detail: 1 })).toEqual([9216, 2]);
  expect(drawnWith({ detail: 0 })).toEqual([150, 2]);
  expect(drawnWith({ detail: 0.5, wireframe: false })).toEqual([1176, 1]);
});

it('the field takes a draw for each level, tints by level, and heeds the tolerance', async () => {
  const { engine } = await exampleOnMock('detail-field', { width: 1280, height: 720 });
  const { stats } = engine.get(MeshRenderer);
  const pawns = [...engine.get(World).query(MeshInstance, LevelOfDetail)];
  const tints = () => new Set(pawns.map(([, { tint }]) => tint));
  engine.step(2);
  expect(stats.objects).toBeGreaterThan(300);
  expect(stats.draws).toBeLessThanOrEqual(LEVEL_TINTS.length + 1);
  expect(tints().size).toBeGreaterThan(3);

  const { triangles } = stats;
  engine.get(DetailSettings).tolerance = 0.25;
  engine.get(Painter).tinted = false;
  engine.step();
  expect(stats.triangles).toBeGreaterThan(triangles * 3);
  expect([...tints()]).toEqual([IVORY]);
});
