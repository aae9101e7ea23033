import { createEngine, World, type Entity } from 'mortise';
import { HeightField } from 'mortise/geometry';
import {
  Body2D,
  Body3D,
  Character2D,
  Character3D,
  Collider2D,
  Collider3D,
  Joint2D,
  Joint3D,
  physics2D,
  physics3D,
} from 'mortise/physics';
import { testHost } from 'mortise/testing';

/** Drops a heap in 3D and one in 2D, walks a character into each, and gives every pose and event. */
export async function tumble() {
  const engine = await createEngine({ host: testHost(), modules: [physics2D, physics3D] });
  const world = engine.get(World);
  const events: string[] = [];
  const put = (x: number, y: number, z: number, ...components: object[]) => {
    const entity = world.create();
    entity.position.set(x, y, z);
    for (const component of components) entity.add(component);
    entity.add({ onCollisionEnter: (other: Entity) => events.push(`${entity.id}-${other.id}`) });
  };
  const heights = Float32Array.from({ length: 17 * 17 }, (_, at) => ((at * 7919) % 13) / 30);
  put(
    0,
    0,
    0,
    new Collider3D({
      shape: 'terrain',
      field: new HeightField({ columns: 17, rows: 17, heights }),
    }),
  );
  put(0, 0, 0, new Collider2D({ shape: 'polyline', points: [-900, -100, 0, 20, 900, -100] }));
  for (let at = 0; at < 12; at++) {
    put(
      at / 17,
      2 + at * 1.1,
      (at % 3) / 5,
      new Body3D({ angularVelocity: [1, at, 0] }),
      new Collider3D({ shape: 'box', size: [1, 0.6, 0.8] }),
    );
    put(
      at * 3,
      -50 - at * 45,
      0,
      new Body2D({ angularVelocity: at }),
      new Collider2D({ shape: 'box', size: [40, 20] }),
    );
  }
  put(
    1,
    4,
    2,
    new Body3D(),
    new Collider3D({ shape: 'sphere', radius: 0.4 }),
    new Joint3D({ type: 'ball', anchor: [-2, 0, 0] }),
  );
  put(
    150,
    -200,
    0,
    new Body2D(),
    new Collider2D({ shape: 'circle', radius: 20 }),
    new Joint2D({ type: 'hinge', anchor: [-150, 0] }),
  );
  const walkers = [
    new Character3D({ radius: 0.4, height: 1.8 }),
    new Character2D({ radius: 12, height: 48 }),
  ];
  put(-4, 1, 0, walkers[0]);
  put(-300, -60, 0, walkers[1]);
  walkers[0].velocity.x = 2;
  walkers[1].velocity.x = 120;
  engine.step(200);
  const poses = [...world.query()].map(([{ position, rotation }]) => [position, rotation]);
  const outcome = { events, poses: JSON.stringify(poses) };
  await engine.dispose();
  return outcome;
}
