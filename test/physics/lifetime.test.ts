import { bind, Camera, defineScene, Lines3D, Scenes, Shapes, World, type Entity } from 'mortise';
import { createPlane } from 'mortise/geometry';
import {
  Body2D,
  Body3D,
  Character3D,
  Collider2D,
  Collider3D,
  Joint2D,
  Joint3D,
  Physics3D,
  PhysicsDebug2D,
  physicsDebug2D,
  physicsDebug3D,
} from 'mortise/physics';
import { FakeShapes } from 'mortise/testing';
import { describe, expect, it, onTestFinished, vi } from 'vitest';
import { loadRapier } from '../../src/physics/spaces/load-rapier.js';
import { onMock } from '../support/engines.js';
import { failure } from '../support/errors.js';
import { Ear, withPhysics } from './worlds.js';

const ball = (more = {}) => new Collider3D({ shape: 'sphere', radius: 0.5, ...more });
const logOf = (host) => JSON.stringify(host.log.errors);

describe('listeners', () => {
  it('may destroy entities and query, and each entry still has its exit', async () => {
    const { engine, put, in3D } = await withPhysics();
    const ears = [new Ear(), new Ear()];
    const takers: string[] = [];
    const coin: Entity = put('coin', [0, 0], ball({ trigger: true, radius: 3 }), {
      onTriggerEnter(other: Entity) {
        takers.push(other.name);
        coin.destroy();
        expect(
          in3D.overlap({ shape: 'sphere', radius: 0.1 }, [0, 0, 0], { triggers: true }),
        ).toEqual([]);
      },
    });
    ears.forEach((ear, at) => put(`${at}`, [at * 2 - 1, 0], new Body3D(), ball(), ear));
    engine.step(5);
    expect(takers).toHaveLength(1);
    expect(ears[+takers[0]].heard).toEqual(['in coin', 'out coin']);
    expect(ears[1 - +takers[0]].heard).toEqual([]);
  });

  it('hear a trigger that its entity moves, in 2D too, and are not stopped by one that throws', async () => {
    const { engine, put, host } = await withPhysics({}, { quiet: true });
    const ear = new Ear();
    const broken = {
      onTriggerEnter: () => {
        throw new Error('Oops');
      },
    };
    put(
      'guard',
      [100, 0],
      new Body2D({ type: 'kinematic' }),
      new Collider2D({ shape: 'circle', radius: 5 }),
      broken,
      ear,
    );
    const beam = put('beam', [0, 0], new Collider2D({ shape: 'circle', radius: 5, trigger: true }));
    for (const x of [0, 100, 200]) {
      beam.position.x = x;
      engine.step(3);
    }
    expect(ear.heard).toEqual(['in beam', 'out beam']);
    expect(logOf(host)).toMatch(/onTriggerEnter of entity guard#1 threw: Oops/);
  });
});

describe('memory', () => {
  it('is given back with each entity and scene', async () => {
    const { World: RapierWorld, EventQueue } = await import('@dimforge/rapier3d-compat');
    const [filled, ...freed] = [
      vi.spyOn(RapierWorld.prototype, 'createRigidBody'),
      vi.spyOn(RapierWorld.prototype, 'free'),
      vi.spyOn(EventQueue.prototype, 'free'),
    ];
    onTestFinished(() => void vi.restoreAllMocks());
    const scenes = ['first', 'second'].map((name) => defineScene({ name }));
    const { engine, put, in3D } = await withPhysics({ modules: [{ name: 'levels', scenes }] });
    const entities = [
      put('bob', [0, 0], new Body3D(), ball(), new Joint3D({ type: 'ball' })),
      put('hero', [5, 0], new Character3D({ radius: 1, height: 2 })),
      put('rock', [9, 0], ball()),
    ];
    engine.step(1);
    const world = filled.mock.contexts[0] as InstanceType<typeof RapierWorld>;
    const counts = () => [
      world.bodies.len(),
      world.colliders.len(),
      world.impulseJoints.len(),
      world.characterControllers.size,
    ];
    expect(counts()).toEqual([3, 4, 1, 1]);
    for (const entity of entities) entity.destroy();
    engine.step(1);
    expect(counts()).toEqual([0, 0, 0, 0]);

    await engine.get(Scenes).switchTo('second');
    engine.step(1);
    for (const spy of freed) expect(spy).toHaveBeenCalledOnce();
    expect(engine.get(Physics3D)).not.toBe(in3D);
    expect(() => in3D.raycast({ origin: [0, 0, 0], direction: [1, 0, 0] })).toThrow(
      failure('disposed'),
    );
  });
});

describe('mistakes', () => {
  it.each<[() => unknown, string]>([
    [() => new Body3D({ type: 'static' as never }), 'one of dynamic, kinematic, fixed'],
    [() => new Body3D({ mass: 1 } as never), 'no option of Body3D "mass"'],
    [() => new Body3D({ velocity: [1, 2] }), '3 numbers'],
    [() => new Body2D().applyImpulse([NaN, 0]), 'finite'],
    [() => new Body2D({ type: 'fixed' }).applyTorque(1), 'must be dynamic'],
    [() => new Collider3D(undefined as never), 'shape must be one of box'],
    [() => new Collider2D({ shape: 'sphere' as never, radius: 1 }), 'one of box, circle'],
    [() => new Collider2D({ shape: 'convex', points: [1, 2, 3] }), '3 or more points'],
    [() => new Collider3D({ shape: 'box', size: [1, 0, 1] }), 'above 0'],
    [() => new Collider3D({ shape: 'terrain', field: {} as never }), 'a HeightField'],
    [() => ball({ group: 1 << 16 }), '16 bits'],
    [() => new Character3D({ radius: 1, height: 1 }), 'twice its radius'],
    [() => new Character3D({ radius: 1, height: 2, maxSlope: 45 }), 'radians'],
    [() => new Joint3D({ type: 'hinge' }), 'axis must be 3 numbers'],
    [() => new Joint2D({ type: 'spring' }), 'stiffness'],
  ])('in options are refused: %#', (make, text) => {
    expect(make).toThrow(text);
  });

  it('in one entity are reported, and the rest go on', async () => {
    const { engine, put, host } = await withPhysics({}, { quiet: true });
    put('lost', [NaN, 0], new Body3D());
    put('sheet', [9, 0], new Collider3D({ shape: 'convex', mesh: createPlane() }));
    put('loose', [0, 0], new Joint3D({ type: 'fixed' }));
    put('both', [-9, 0], new Body3D(), new Character3D({ radius: 1, height: 2 }));
    put('wild', [20, 0], new Body3D(), ball()).get(Body3D).velocity.x = Infinity;
    const sound = put('sound', [0, 0], new Body3D(), ball());
    engine.step(60);
    expect(sound.position.y).toBeCloseTo(-4.905, 1);
    for (const text of [
      /lost#1.*position must be finite/,
      /sheet#2.*flat/,
      /loose#3.*no body/,
      /both#4.*not both/,
      /wild#5.*velocity/,
    ]) {
      expect(logOf(host)).toMatch(text);
    }
  });

  it('of leaving out the module or the package say what to add', async () => {
    const { engine, host } = await onMock({}, { quiet: true });
    engine.get(World).create('crate').add(new Body2D());
    engine.step(2);
    expect(logOf(host)).toMatch(/crate#1.*Add physics2D/);
    await expect(loadRapier(2, () => Promise.reject(new Error('Not found')))).rejects.toThrow(
      'npm install @dimforge/rapier2d-compat',
    );
  });
});

it('outlines colliders where they are', async () => {
  const [shapes, line] = [new FakeShapes(), vi.fn()];
  const flatLine = vi.spyOn(shapes, 'line');
  const overrides = [bind(Shapes).toValue(shapes), bind(Lines3D).toValue({ line } as never)];
  const { engine, put } = await withPhysics({
    modules: [physicsDebug2D, physicsDebug3D],
    overrides,
  });
  put('camera', [0, 0, 9], new Camera());
  put('tile', [30, 20], new Collider2D({ shape: 'box', size: [20, 10] }));
  put('crate', [5, 0], new Collider3D({ shape: 'box', size: [2, 2, 2] }));
  engine.step(1);
  expect(
    new Set(
      flatLine.mock.calls.flatMap(([{ x1, y1, x2, y2 }]) =>
        [
          [x1, y1],
          [x2, y2],
        ].map((end) => end.map(Math.round).join()),
      ),
    ),
  ).toEqual(new Set(['20,15', '40,15', '40,25', '20,25']));
  expect(line).toHaveBeenCalledTimes(12);
  for (const [[x, y, z]] of line.mock.calls) expect([x - 5, y, z].map(Math.abs)).toEqual([1, 1, 1]);
  engine.get(PhysicsDebug2D).visible = false;
  engine.step(1);
  expect(flatLine).toHaveBeenCalledTimes(4);
});
