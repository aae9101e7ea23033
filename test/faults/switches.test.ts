import {
  aimAt,
  BasicEffect,
  bind,
  Camera,
  Device,
  DirectionalLight,
  Mesh,
  MeshInstance,
  ParticleEmitter,
  particles,
  RenderTargets,
  Scenes,
  SceneTextures,
  sceneTextures,
  Sprite,
  sprites,
  SceneTimers,
  timers,
  token,
  withServices,
  World,
  type Engine,
  type RenderTarget,
} from 'mortise';
import { createBox } from 'mortise/geometry';
import { Body3D, Collider3D, physics3D } from 'mortise/physics';
import { expectNoLeaks, testHost, type TestHost } from 'mortise/testing';
import { expect, it, onTestFinished } from 'vitest';
import { onMock } from '../support/engines.js';
import { solid } from '../support/pictures.js';
import { openExample, SMALL } from './gallery.js';
import { countTimers, expectNoGrowth, measureMemory } from './memory.js';

async function started(folder: string) {
  const host = testHost(SMALL);
  const engine = await (await openExample(folder)).start(host);
  onTestFinished(() => engine.dispose());
  return { engine, host };
}

/** Goes through the game's scenes in turn, drawing each, and notes each world that it leaves. */
async function tour(engine: Engine, switches: number, left: WeakRef<object>[] = []) {
  const scenes = engine.get(Scenes);
  for (let count = 0; count < switches; count++) {
    left.push(new WeakRef(engine.get(World)));
    await scenes.switchTo(scenes.names[count % scenes.names.length]);
    engine.step();
  }
}

async function expectCleanSwitches(game: { engine: Engine; host: TestHost }, switches: number) {
  const { engine, host } = game;
  const timersSet = countTimers();
  const left: WeakRef<object>[] = [];
  const holdings = () => [host.gpu.live, engine.get(Device).resources().length, timersSet()];
  // The first quarter fills the caches, and the leak check plays one round more than it counts.
  const quarter = switches / 4;
  await tour(engine, quarter);
  const [held, memory] = [holdings(), await measureMemory()];
  await expectNoLeaks(game, () => tour(engine, quarter, left), { rounds: 2 });
  // The check ends with a further frame, which may make more than a scene's first does.
  await tour(engine, 1, left);
  expect(holdings()).toEqual(held);
  await expectNoGrowth(memory);
  expect(left.filter((world) => world.deref())).toEqual([]);
  expect(host.gpu.errors).toEqual([]);
}

it('1,000 switches among the scenes of the shooter leave nothing', async () => {
  await expectCleanSwitches(await started('shooter'), 1000);
});

it('160 switches to a scene with 3D, particles, physics and a render target leave nothing', async () => {
  const Mirror = token<RenderTarget>('Mirror');
  const start = withServices(
    [World, SceneTextures, Mirror, SceneTimers],
    (world, textures, mirror, clock) => {
      const texture = textures.create(solid([9, 9, 9, 255], 4));
      aimAt(world.create(), [0, -1, -1]).add(new DirectionalLight({ castsShadows: true }));
      world.create().add(new Camera({ target: mirror }));
      world.create().add(new Sprite(mirror));
      const crate = world.create();
      crate.position.z = -5;
      crate.add(new MeshInstance(new Mesh(createBox()), new BasicEffect({ texture })));
      crate.add(new Body3D());
      crate.add(new Collider3D({ shape: 'sphere', radius: 1 }));
      crate.add(new ParticleEmitter({ rate: 600, capacity: 16 }));
      clock.every(1, () => crate.destroy());
    },
  );
  const bindings = [bind(Mirror).toResult((targets) => targets.create(), [RenderTargets])];
  const needs = [sprites, particles, physics3D, sceneTextures, timers];
  const game = { name: 'game', needs, scenes: [{ name: 'room', bindings, start }] };
  await expectCleanSwitches(await onMock({ modules: [game] }, SMALL), 160);
});
