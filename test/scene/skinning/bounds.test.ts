import fc from 'fast-check';
import { animation, Animator, BasicEffect, Mesh, Morphs, Picker, picking, Skin } from 'mortise';
import { computeBounds, deformMesh } from 'mortise/geometry';
import { expect, it } from 'vitest';
import { mat4 } from 'wgpu-matrix';
import { MeshTable } from '../../../src/scene/meshes/mesh-table.js';
import { difference } from '../../support/pictures.js';
import { stageOnMock } from '../../support/stage.js';
import { aboutZ, clip, track } from '../animation/support.js';
import { limb, rigged } from './support.js';

const start = () => stageOnMock({ width: 100, height: 100 }, { modules: [animation, picking] });
const leap = clip(
  'leap',
  track(
    0,
    'translation',
    [0, 1],
    [
      [0, 0, 0],
      [30, 4, 0],
    ],
  ),
  track(1, 'rotation', [0, 0.4, 1], [0, 2.5, -1].map(aboutZ)),
  track(
    2,
    'scale',
    [0, 1],
    [
      [1, 1, 1],
      [3, 0.5, -2],
    ],
  ),
  track(4, 'weights', [0, 1], [-2, 3]),
);

it.each([false, true])(
  'bounds every skinned and morphed vertex at any time, with root motion %s',
  async (moves) => {
    const { engine, world } = await start();
    const { attributes, indices } = limb();
    const morph0Position = attributes.position.map((x, at) => (at % 3 === 2 ? x : 0));
    const mesh = new Mesh({ indices, attributes: { ...attributes, morph0Position } });
    const { root, body, bones, posed } = rigged(world, mesh, new BasicEffect());
    const morphs = body.add(new Morphs([0]));
    const animator = root.add(new Animator([...bones, body], [leap]));
    root.angle = 0.5;
    if (moves) animator.rootMotion = { node: bones[0] };
    const table = engine.get(MeshTable);
    fc.assert(
      fc.property(fc.double({ min: -20, max: 20, noNaN: true }), (speed) => {
        animator.play('leap', { speed });
        engine.step();
        const { min, max } = computeBounds(posed({ morphWeights: morphs.weights }));
        const box = table.boxes.subarray(body.slot * 6);
        for (let axis = 0; axis < 3; axis++) {
          expect(box[axis] - box[axis + 3]).toBeLessThan(min[axis] + 1e-3);
          expect(box[axis] + box[axis + 3]).toBeGreaterThan(max[axis] - 1e-3);
          expect(box[axis + 3]).toBeLessThan(12);
        }
      }),
    );
  },
);

it('culls, picks and selects by the pose, with no frame between', async () => {
  const { engine, world, camera, renderer } = await start();
  camera({ projection: 'orthographic', height: 10 });
  const { root, body, bones } = rigged(world, new Mesh(limb()), new BasicEffect());
  const picker = engine.get(Picker);
  const seen = () => {
    const found = [
      picker.pick({ x: 50, y: 41 })?.entity,
      ...picker.select({ x: 40, y: 20, width: 20, height: 20 }),
    ];
    engine.step();
    return [...found, renderer.stats.objects];
  };
  expect(seen()).toEqual([body, body, 1]);
  root.position.x = 50;
  expect(seen()).toEqual([undefined, 0]);
  bones[0].position.x = -50;
  expect(seen()).toEqual([body, body, 1]);
  bones[0].angle = Math.PI / 2;
  bones[0].scale.x = -1;
  expect(seen()).toEqual([undefined, 1]);
  expect(difference(picker.pick({ x: 35, y: 50 }).point, [-1.5, 0, 0.25])).toBeLessThan(0.03);
});

it('carries an entity that is attached to a bone', async () => {
  const { engine, world } = await start();
  const { root, bones } = rigged(world, new Mesh(limb()), new BasicEffect());
  const sword = world.create();
  sword.parent = bones[3];
  root
    .add(new Animator(bones))
    .play(clip('swing', track(1, 'rotation', [0, 1], [0, Math.PI].map(aboutZ))));
  engine.step(30);
  const place = mat4.getTranslation(sword.getWorldMatrix(new Float32Array(16)));
  expect(difference(place, [-1, 0.5, 0])).toBeLessThan(1e-5);
});

it('draws a crowd in one call and two writes, and uploads no bones while it stands still', async () => {
  const { engine, host, world, camera } = await start();
  camera();
  const [mesh, material] = [new Mesh(limb()), new BasicEffect()];
  const crowd = Array.from({ length: 300 }, () => rigged(world, mesh, material));
  engine.step(2);
  expect(host.gpu.lastFrame.bytesWritten).toBeLessThan(2048);
  crowd.forEach(({ bend, root }, index) => {
    bend(index / 300);
    root.position.x = index / 300;
  });
  engine.step();
  for (const step of [0.1, 0.2]) {
    for (const { bend, root } of crowd) bend((root.position.y = step));
    engine.step();
  }
  expect(host.gpu.lastFrame).toMatchObject({
    draws: [{ instances: 300 }],
    bufferWrites: 2,
    bindGroupsCreated: 0,
  });
  for (const { root } of crowd.splice(100)) root.destroy();
  crowd[0].bones[2].destroy();
  engine.step();
  expect(host.gpu.lastFrame.draws).toMatchObject([{ instances: 100 }]);
  expect([...engine.get(MeshTable).deformations.rows].every(Number.isFinite)).toBe(true);
});

it('skins on the CPU by the sum of weighted bones', () => {
  const attributes = {
    position: Float32Array.of(1, 0, 0),
    normal: Float32Array.of(1, 0, 0),
    joints: Float32Array.of(1, 0, 9, 0),
    weights: Float32Array.of(0.5, 0.25, 0.25, 0),
    morph0Position: Float32Array.of(2, 0, 0),
  };
  const mesh = { attributes, indices: Uint16Array.of(0), topology: 'points' } as const;
  const bones = [...mat4.translation([0, 0, 8]), ...mat4.rotationZ(Math.PI / 2)];
  const { position, normal, ...rest } = deformMesh(mesh, { bones, morphWeights: [0.5] }).attributes;
  expect(
    difference([...position, ...normal], [1, 1, 2, Math.SQRT1_2, Math.SQRT1_2, 0]),
  ).toBeLessThan(1e-6);
  expect(rest).toEqual({});
  expect(
    difference(deformMesh(mesh, { bones, influences: 1 }).attributes.position, [0, 0.5, 0]),
  ).toBeLessThan(1e-6);
  expect(() => deformMesh(mesh, { bones: [1] })).toThrow(/16 for each/);
  expect(() => new Skin([], bones)).toThrow(/16 numbers for each of its 0 bones/);
});
