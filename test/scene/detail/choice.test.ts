import {
  BasicEffect,
  Camera,
  DetailChain,
  DetailSettings,
  DirectionalLight,
  LevelOfDetail,
  levelOfDetail,
  Mesh,
  MeshInstance,
  PbrEffect,
  Picker,
  picking,
  Skin,
} from 'mortise';
import { describe, expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { quad, stageOnMock } from '../../support/stage.js';
import { discChain, sagitta } from './discs.js';

const HEIGHT = 200;
const ERRORS = [0, sagitta(16), sagitta(8), sagitta(4)];
const IDENTITY = [1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1];
const focal = (fovY = Math.PI / 3) => HEIGHT / 2 / Math.tan(fovY / 2);
const expectedLevel = (pixelsPerUnit: number, tolerance = 1) =>
  ERRORS.findLastIndex((error) => error * pixelsPerUnit <= tolerance);

async function discs(chain = discChain()) {
  const stage = await stageOnMock(
    { width: 300, height: HEIGHT },
    { modules: [levelOfDetail, picking] },
  );
  const paint = new BasicEffect();
  return {
    ...stage,
    chain,
    disc(at = [0, 0, 0], material: BasicEffect | PbrEffect = paint) {
      const entity = stage.show(chain.mesh, material, at);
      entity.add(new LevelOfDetail(chain));
      return entity;
    },
    /** The level of the one disc in view, going by what was drawn. */
    drawnLevel() {
      stage.engine.step();
      return [32, 16, 8, 4].indexOf(stage.renderer.stats.triangles);
    },
  };
}

describe('the level', () => {
  it.each([
    { fovY: 1, scale: 1, tolerance: 1 },
    { fovY: 0.4, scale: 0.25, tolerance: 1 },
    { fovY: 1.5, scale: -3, tolerance: 4 },
  ])('is the coarsest within the tolerance, for %o', async ({ fovY, scale, tolerance }) => {
    const { engine, camera, disc, drawnLevel } = await discs();
    const eye = camera({ fovY });
    const entity = disc();
    entity.scale.set(scale / 2, scale, 0.1);
    engine.get(DetailSettings).tolerance = tolerance;
    const seen = new Set();
    for (let distance = 0.3; distance < 400; distance *= 1.13) {
      eye.position.z = distance;
      const level = expectedLevel((focal(fovY) * Math.abs(scale)) / distance, tolerance);
      expect([drawnLevel(), entity.get(LevelOfDetail).level]).toEqual([level, level]);
      seen.add(level);
    }
    expect(seen.size).toBe(4);
  });

  it('goes by the height of an orthographic view, at whatever distance', async () => {
    const { camera, disc, drawnLevel } = await discs();
    const eye = camera({ projection: 'orthographic' });
    disc();
    for (const [index, height] of [2, 5, 20, 80].entries()) {
      eye.get(Camera).height = height;
      eye.position.z = 900 / height;
      expect([drawnLevel(), expectedLevel(HEIGHT / height)]).toEqual([index, index]);
    }
  });

  it('suits the most demanding camera that could see it', async () => {
    const { engine, camera, disc } = await discs();
    camera({}, [0, 0, 100]);
    const near = camera({}, [0, 0, 5]).get(Camera);
    const detail = disc().get(LevelOfDetail);
    const levelWith = (change) => (Object.assign(near, change), engine.step(), detail.level);
    expect(levelWith({})).toBe(1);
    expect(levelWith({ viewport: { x: 0, y: 0, width: 0.25, height: 0.25 } })).toBe(2);
    expect(levelWith({ layers: 2 })).toBe(3);
    expect(levelWith({ layers: 1, enabled: false })).toBe(3);
  });

  it("heeds a component's own tolerance, and the scale of bones", async () => {
    const bound = () => ({ joints: [0, 0, 0, 0], weights: [1, 0, 0, 0] });
    const { world, camera, disc, drawnLevel } = await discs(discChain(undefined, bound));
    camera({}, [0, 0, 100]);
    const [entity, bone] = [disc(), world.create()];
    entity.add(new Skin([bone], IDENTITY));
    expect(drawnLevel()).toBe(3);
    bone.scale.set(20, 20, 20);
    expect(drawnLevel()).toBe(1);
    entity.get(LevelOfDetail).tolerance = 0;
    expect(drawnLevel()).toBe(0);
  });

  it('follows components, meshes and materials as they come and go', async () => {
    const { world, camera, show, chain, drawnLevel, renderer } = await discs();
    camera({}, [0, 0, 100]);
    const [root, part] = [world.create(), show(chain.mesh, new BasicEffect())];
    part.parent = root;
    expect(drawnLevel()).toBe(0);
    const detail = root.add(new LevelOfDetail([chain]));
    expect(drawnLevel()).toBe(3);
    part.get(MeshInstance).material = new PbrEffect();
    expect(drawnLevel()).toBe(3);
    part.get(MeshInstance).mesh = new Mesh(quad());
    expect([drawnLevel(), renderer.stats.triangles]).toEqual([-1, 2]);
    part.get(MeshInstance).mesh = chain.mesh;
    root.remove(LevelOfDetail);
    expect(drawnLevel()).toBe(0);
    root.add(detail);
    expect(drawnLevel()).toBe(3);
    chain.mesh.update();
    expect(drawnLevel()).toBe(0);
    root.destroy();
    expect([drawnLevel(), renderer.stats.draws]).toEqual([-1, 0]);
  });
});

describe('a field', () => {
  it('is one draw for each level, for the camera and for shadows, on one pipeline', async () => {
    const { engine, host, camera, disc, place, renderer } = await discs();
    const eye = camera({}, [0, 0, 1]);
    place(new DirectionalLight({ castsShadows: true }));
    const paint = new PbrEffect();
    const depths = Array.from({ length: 1000 }, (_, index) => ((index * 37) % 1000) / 10);
    for (const depth of depths) disc([0, 0, -depth], paint);
    for (const z of [1, 2.5]) {
      eye.position.z = z;
      engine.step();
      const counts = [0, 1, 2, 3].map(
        (level) => depths.filter((depth) => expectedLevel(focal() / (z + depth)) === level).length,
      );
      const draws = host.gpu.lastFrame.draws.slice(-4);
      expect(renderer.stats.draws).toBe(4);
      expect(draws.map(({ instances }) => instances)).toEqual(counts);
      expect(new Set(draws.map(({ pipeline }) => pipeline)).size).toBe(1);
      expect(renderer.stats.shadowDraws).toBeGreaterThan(0);
      expect(renderer.stats.shadowDraws).toBeLessThanOrEqual(4 * 4);
    }
  });

  it('is culled, and picked at full detail', async () => {
    const { engine, camera, disc, drawnLevel, renderer } = await discs();
    camera({}, [0, 0, 100]);
    const entity = disc();
    disc([500, 0, 0]);
    expect([drawnLevel(), renderer.stats.objects]).toEqual([3, 1]);
    // Inside the circle, but outside the square that is drawn.
    const hit = engine.get(Picker).raycast({ origin: [0.6, 0.7, 9], direction: [0, 0, -1] });
    expect(hit?.entity).toBe(entity);
    expect(hit?.face).toBe(4);
  });
});

it('refuses bad levels and tolerances, saying which', async () => {
  const { engine, chain } = await discs();
  const mesh = new Mesh(quad());
  const level = (error, more = {}) => ({ mesh, error, ...more });
  const morphing = new Mesh(quad(2, { morph0Position: new Float32Array(12) }));
  const faults: [() => unknown, string][] = [
    [() => new DetailChain([]), 'one or more'],
    [() => new DetailChain([level(1), level(1)]), "Level 1's error"],
    [() => new DetailChain([level(NaN)]), "Level 0's error"],
    [() => new DetailChain([level(0, { mesh: quad() })]), "Level 0's mesh"],
    [() => new DetailChain([level(0), level(1, { mesh: morphing })]), 'morph targets'],
    [() => new DetailChain([level(0, { morphTo: { uv0: new Float32Array(2) } })]), 'morphTo.uv0'],
    [() => new LevelOfDetail(mesh as never), 'DetailChain'],
    [() => new LevelOfDetail(chain, { tolerance: -1 }), 'tolerance'],
    [() => (engine.get(DetailSettings).tolerance = NaN), 'tolerance'],
  ];
  for (const [act, text] of faults) expect(act).toThrow(failure('invalid-argument', text));
});
