// A crowd that never rests: characters change clips, and come and go.
import {
  Animator,
  BasicEffect,
  Camera,
  createEngine,
  Device,
  models,
  Models,
  World,
} from 'mortise';
import { testHost } from 'mortise/testing';
import { model } from '../scenes/crowd/model.js';

export async function startCrowd(count) {
  const engine = await createEngine({ host: testHost(), modules: [models] });
  const world = engine.get(World);
  const effectFactory = { create: () => new BasicEffect().enableDefaultLighting() };
  const prefab = await engine.get(Models).create(model, { effectFactory });
  world.create().add(new Camera({ projection: 'orthographic', near: -5 }));
  const characters = Array.from({ length: count }, () => prefab.spawn(world));
  const events = [{ name: 'step', time: 0.5 }];
  return {
    frame(number) {
      const turn = number % count;
      if (number % 97 === 0) {
        characters[turn].destroy();
        characters[turn] = prefab.spawn(world);
      }
      characters[turn].get(Animator).play(Math.floor(number / count) % 3, { fade: 0.2, events });
      engine.step();
    },
    countResources: () => engine.get(Device).resources().length,
  };
}
