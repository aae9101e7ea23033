import { BasicEffect, Camera, Clock, createEngine, Terrain, terrain, World } from 'mortise';
import { HeightField } from 'mortise/geometry';
import { Body3D, Collider3D, physics3D } from 'mortise/physics';
import { testHost } from 'mortise/testing';

/** A body for each ten of `count`, since Rapier takes its time. */
function bodies(options) {
  return async (count) => {
    const engine = await createEngine({ host: testHost(), modules: [physics3D] });
    for (let index = 0; index < count / 10; index++) {
      const entity = engine.get(World).create();
      entity.position.set((index % 100) * 2.1, 0.5, Math.floor(index / 100) * 2.1);
      entity.add(new Body3D({ gravityScale: 0, ...options }));
      entity.add(new Collider3D({ shape: 'sphere', radius: 0.5 }));
    }
    return () => engine.step();
  };
}

export const worldWorkloads = {
  sleepingBodies: bodies({}),
  movingBodies: bodies({ velocity: [0.3, 0.7, 0], angularVelocity: [0, 1.1, 0] }),
  /** The camera goes to and fro between views that it has had, with a chunk for each ten of `count`. */
  async terrainChunks(count) {
    const engine = await createEngine({ host: testHost(), modules: [terrain] });
    const [world, clock] = [engine.get(World), engine.get(Clock)];
    const side = Math.round(Math.sqrt(count / 10)) * 4 + 1;
    const heights = Float32Array.from({ length: side * side }, (_, at) => Math.sin(at * at));
    const field = new HeightField({ columns: side, rows: side, heights });
    world.create().add(new Terrain(field, new BasicEffect(), { chunkSize: 4 }));
    const eye = world.create();
    eye.add(new Camera());
    eye.position.set(0.5, 3.5, side / 2);
    return () => {
      eye.position.x = -eye.position.x;
      // Each chunk is a draw, of which the mock would keep a record.
      clock.suppressDraw();
      engine.step();
    };
  },
};
