import {
  Camera,
  createEngine,
  Device,
  DirectionalLight,
  Environment,
  Mesh,
  MeshInstance,
  PointLight,
  RadianceEffect,
  radianceTransfer,
  World,
} from 'mortise';
import { createBox } from 'mortise/geometry';
import { testHost } from 'mortise/testing';
import { randomLight, randomTransfer } from '../renderers/radiance/transfers.js';
import { silence } from './stream-workloads.js';

export const radianceWorkloads = {
  /** Turning copies under a turning sky and sun. One in ten has a material of its own. */
  async relitMeshes(count) {
    const engine = await createEngine({ host: testHost(), modules: [radianceTransfer] });
    const world = engine.get(World);
    const environment = engine.get(Environment);
    const box = new Mesh(createBox());
    const transfer = randomTransfer({ samples: 24 });
    const light = randomLight(4);
    const shared = new RadianceEffect({ transfer });
    const own = (at) =>
      new RadianceEffect({
        transfer,
        light: at % 20 ? light : undefined,
        drawing: at % 30 ? 'oneCall' : 'bySupercluster',
        clustersPerSupercluster: 2,
      });
    world.create().add(new Camera());
    world.create().add(new PointLight());
    const turning = Array.from({ length: count }, (_, at) => {
      const entity = world.create();
      entity.add(at ? new MeshInstance(box, at % 10 ? shared : own(at)) : new DirectionalLight());
      entity.position.z = -3 - at / count;
      return entity;
    });
    engine.step();
    silence(engine.get(Device).gpu);
    const turns = [0.6, -0.6].map((y) => ({ x: 0, y, z: 0, w: 0.8 }));
    let frames = 0;
    return () => {
      environment.rotation += 0.01;
      light[0] += 0.01;
      const turn = turns[frames++ % 2];
      for (let at = 0; at < count; at++) turning[at].rotation.copy(turn);
      engine.step();
    };
  },
};
