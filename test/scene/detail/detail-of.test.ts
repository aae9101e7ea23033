import {
  BasicEffect,
  Camera,
  detailOf,
  DetailSettings,
  LevelOfDetail,
  levelOfDetail,
  Mesh,
  models,
  Models,
} from 'mortise';
import { createBox, createSphere, createTorus, createWireframe } from 'mortise/geometry';
import { describe, expect, it } from 'vitest';
import { model as character } from '../../../bench/scenes/crowd/model.js';
import { failure } from '../../support/errors.js';
import { keepPicture } from '../../support/pictures.js';
import { stageOnDawn, stageOnMock } from '../../support/stage.js';

const SIZE = 128;
const torus = new Mesh(createTorus({ radius: 1, tubeRadius: 0.4, segments: 48, tubeSegments: 24 }));
const facesOf = ({ levels }) => levels.map(({ mesh }) => mesh.data.indices.length / 3);

describe('detailOf', () => {
  it('halves the faces at each level, and does the work once', () => {
    const [chain] = detailOf(torus);
    expect(facesOf(chain).slice(0, 5)).toEqual([2304, 1152, 576, 288, 144]);
    expect(detailOf(torus)[0]).toBe(chain);
    expect(facesOf(detailOf(torus, { ratio: 0.25, minFaces: 144 })[0])).toEqual([2304, 576, 144]);
  });

  it('leaves alone what it cannot simplify, and cuts an updated mesh again', () => {
    const empty = { attributes: { position: new Float32Array(0) } };
    for (const data of [createBox(), createWireframe(createSphere()), empty]) {
      const mesh = new Mesh(data);
      expect(detailOf(mesh)[0].levels).toEqual([{ mesh, error: 0 }]);
      mesh.update(torus.data);
      expect(facesOf(detailOf(mesh, { minFaces: 1152 })[0])).toEqual([2304, 1152]);
    }
    expect(() => detailOf(torus.data as never)).toThrow(failure('invalid-argument', 'a Mesh'));
    expect(() => detailOf(torus, { ratio: 1 })).toThrow(failure('invalid-argument', 'ratio'));
  });

  it("keeps a model's parts sealed, whatever level each is at", async () => {
    const { engine, world, camera, renderer } = await stageOnMock(
      {},
      { modules: [models, levelOfDetail] },
    );
    const ball = createSphere();
    const cut = Math.floor(ball.indices.length / 6) * 3;
    const parts = [ball.indices.slice(0, cut), ball.indices.slice(cut)].map((indices) => ({
      data: { ...ball, indices },
      material: 0,
    }));
    const node = {
      name: '',
      translation: [0, 0, 0],
      rotation: [0, 0, 0, 1],
      scale: [1, 1, 1],
      mesh: 0,
    };
    const prefab = await engine.get(Models).create(
      {
        ...character,
        skins: [],
        clips: [],
        nodes: [node],
        meshes: [{ name: '', parts }],
      } as never,
      { effectFactory: { create: () => new BasicEffect() } },
    );
    const [upper, lower] = detailOf(prefab).map(({ levels }) => levels);
    expect(Math.min(upper.length, lower.length)).toBeGreaterThan(2);
    for (const a of upper) for (const b of lower) expect(openEdges([a, b])).toEqual([]);

    camera({}, [0, 0, 900]);
    for (let copy = 0; copy < 20; copy++) {
      prefab.spawn(world).add(new LevelOfDetail(detailOf(prefab)));
    }
    engine.step();
    const coarsest = detailOf(prefab).map((chain) => facesOf(chain).at(-1));
    expect(renderer.stats).toMatchObject({ draws: 2, triangles: 20 * (coarsest[0] + coarsest[1]) });
  });
});

/** The edges, by position, that have no twin going the other way. */
function openEdges(levels) {
  const edges = levels.flatMap(({ mesh: { data } }) => {
    const point = (corner) =>
      [0, 1, 2].map((axis) => data.attributes.position[data.indices[corner] * 3 + axis] + 0).join();
    return Array.from(data.indices, (_, at) => [point(at), point(at % 3 === 2 ? at - 2 : at + 1)]);
  });
  const present = new Set(edges.map(([from, to]) => `${from} ${to}`));
  return edges.filter(([from, to]) => !present.has(`${to} ${from}`));
}

async function torusOnDawn(material: BasicEffect) {
  const stage = await stageOnDawn({ width: SIZE, height: SIZE }, { modules: [levelOfDetail] });
  const entity = stage.show(torus, material);
  entity.rotation.setAxisAngle({ x: 1, y: 0.3, z: 0 }, 0.9);
  return {
    ...stage,
    eye: stage.camera({ fovY: 0.6, background: { color: 0 } }),
    detail: entity.add(new LevelOfDetail(detailOf(torus))),
    settings: stage.engine.get(DetailSettings),
  };
}

describe('on Dawn', () => {
  it('a camera that creeps through a switch sees no pop, unless morphing is off', async () => {
    const { eye, detail, settings, picture } = await torusOnDawn(
      new BasicEffect().enableDefaultLighting(),
    );
    settings.tolerance = 4;
    /** How much the picture changes at the switch, over the most that it does beside it. */
    async function jolt() {
      let [near, far] = [3, 30];
      while (far - near > 0.0005) {
        eye.position.z = (near + far) / 2;
        await picture();
        if (detail.level < 3) near = eye.position.z;
        else far = eye.position.z;
      }
      const frames = [];
      for (let step = -3.5; step < 4; step++) {
        eye.position.z = near + step * 0.005;
        frames.push({ data: (await picture()).data, level: detail.level });
      }
      expect(frames.map(({ level }) => level)).toEqual([2, 2, 2, 2, 3, 3, 3, 3]);
      const changes = frames
        .slice(1)
        .map(({ data }, at) =>
          data.reduce((sum, one, i) => sum + Math.abs(one - frames[at].data[i]), 0),
        );
      return changes[3] / Math.max(...changes.toSpliced(3, 1));
    }
    // Ordinary steps differ among themselves by about a tenth.
    expect(await jolt()).toBeLessThan(1.15);
    settings.morph = false;
    expect(await jolt()).toBeGreaterThan(3);
  });

  it.each([1, 3, 6])('the silhouette stays within a tolerance of %i', async (tolerance) => {
    const { eye, detail, picture } = await torusOnDawn(new BasicEffect());
    const covers = ({ data }, x, y) => data[(y * SIZE + x) * 4] > 127;
    const levels = new Set();
    let strays = 0;
    eye.get(Camera).fovY = 0.7;
    for (const distance of [4.5, 5.5, 7, 9, 12, 16]) {
      eye.position.z = distance;
      detail.tolerance = 0;
      const full = await picture();
      detail.tolerance = tolerance;
      const simple = await picture();
      levels.add(detail.level);
      if (distance === 4.5) keepPicture(`detail-silhouette-${tolerance}`, simple);
      // A pixel that has changed must have one of its new kind nearby in the full picture.
      for (let at = 0; at < SIZE * SIZE; at++) {
        const [x, y] = [at % SIZE, Math.floor(at / SIZE)];
        if (covers(full, x, y) === covers(simple, x, y)) continue;
        let nearest = Infinity;
        for (let dy = -8; dy <= 8; dy++) {
          for (let dx = -8; dx <= 8; dx++) {
            if (covers(full, x + dx, y + dy) !== covers(simple, x, y)) continue;
            nearest = Math.min(nearest, Math.hypot(dx, dy));
          }
        }
        // The edge lies between two centres, which may be a diagonal apart.
        expect(nearest).toBeLessThanOrEqual(tolerance + Math.SQRT1_2);
        strays++;
      }
    }
    expect(levels.size).toBeGreaterThan(1);
    expect(strays).toBeGreaterThan(20);
  });
});
