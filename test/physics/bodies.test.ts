import { Clock, Interpolated, contribute, Systems } from 'mortise';
import { Body2D, Body3D, Collider2D, Collider3D, Joint2D, Joint3D } from 'mortise/physics';
import { describe, expect, it } from 'vitest';
import { angleOf, cosine, sine } from '../../src/physics/angles.js';
import { Ear, withPhysics } from './worlds.js';

const ball = (more = {}) => new Collider3D({ shape: 'sphere', radius: 0.5, ...more });
const disc = (more = {}) => new Collider2D({ shape: 'circle', radius: 5, ...more });
const floor = (more = {}) => new Collider3D({ shape: 'box', size: [40, 1, 40], ...more });
const weightless = () => new Body3D({ gravityScale: 0 });

describe('a body', () => {
  it('falls gt²/2: down Y in 3D, and down the screen in 2D', async () => {
    const { engine, put } = await withPhysics();
    const stone = put('stone', [0, 0], new Body3D({ velocity: [2, 0, 0] }), ball());
    const coin = put('coin', [0, 0, 7], new Body2D({ angularVelocity: 2 }), disc());
    engine.step(60);
    expect(stone.position.y).toBeCloseTo(-9.81 / 2, 1);
    expect(stone.position.x).toBeCloseTo(2, 4);
    expect(stone.get(Body3D).velocity.y).toBeCloseTo(-9.81, 3);
    expect(coin.position.y / 100).toBeCloseTo(9.81 / 2, 1);
    expect(coin.position.z).toBe(7);
    expect(coin.angle).toBeCloseTo(2, 3);
  });

  it('with no collider is warned of once, unless forces do not move it', async () => {
    const { engine, host, put } = await withPhysics();
    const ghosts = [0, 1].map((x) => put('ghost', [x, 0], new Body3D()));
    put('flat ghost', [0, 0], new Body2D());
    put('anchor', [0, 0], new Body3D({ type: 'kinematic' }));
    put('part', [0, 0], ball()).parent = put('whole', [9, 0], new Body3D());
    engine.step(3);
    expect(ghosts[0].position.y).toBe(0);
    expect(host.log.warnings.map(({ message }) => message).sort()).toEqual([
      expect.stringMatching(/Body2D of entity "flat ghost" has no collider.* Add a Collider2D/),
      expect.stringMatching(/Body3D of entity "ghost" has no collider.* Add a Collider3D/),
    ]);
  });

  it.each([false, true])('is stopped by a thin body if continuous: %s', async (continuous) => {
    const { engine, put } = await withPhysics();
    // Five metres a step, with the wall in the middle of one.
    const shot = { gravityScale: 0, continuous };
    const bullet = put('bullet', [-7.5, 0], new Body3D({ ...shot, velocity: [300, 0, 0] }), ball());
    const pellet = put('pellet', [-750, 0], new Body2D({ ...shot, velocity: [3e4, 0] }), disc());
    const type = 'kinematic';
    put('wall', [0, 0], new Body3D({ type }), new Collider3D({ shape: 'box', size: [0.1, 9, 9] }));
    put('line', [0, 0], new Body2D({ type }), new Collider2D({ shape: 'box', size: [10, 900] }));
    engine.step(5);
    expect([bullet, pellet].map(({ position }) => position.x < 0)).toEqual([
      continuous,
      continuous,
    ]);
  });

  it('bounces to e² of its height, and reports the blow', async () => {
    const { engine, put } = await withPhysics();
    const [ear, floorEar] = [new Ear(), new Ear()];
    put('floor', [0, -0.5], floor(), floorEar);
    const entity = put('ball', [3, 5.5], new Body3D(), ball({ restitution: 0.8 }), ear);
    engine.step(70);
    let top = 0;
    for (let step = 0; step < 70; step++) {
      engine.step(1);
      top = Math.max(top, entity.position.y - 0.5);
    }
    expect(top / 5).toBeCloseTo(0.64, 1);
    expect(ear.heard).toEqual(['hit floor', 'off floor']);
    const [{ point, normal, speed }] = ear.contacts;
    expect(speed).toBeCloseTo(Math.sqrt(2 * 9.81 * 5), 0);
    expect(normal.y).toBeCloseTo(1);
    expect(point.x).toBeCloseTo(3);
    expect(Math.abs(point.y)).toBeLessThan(0.2);
    expect(floorEar.contacts[0].normal.y).toBeCloseTo(-1);
  });

  it('obeys impulses, forces and torques, even before its first step', async () => {
    const { engine, put } = await withPhysics();
    const [body, flat] = [weightless(), new Body2D({ gravityScale: 0 })];
    put('ball', [0, 0], body, ball({ mass: 4 }));
    put('tile', [0, 0], flat, new Collider2D({ shape: 'box', size: [100, 200] }));
    body.applyImpulse([8, 0, 0]);
    body.applyForce([0, 240, 0]);
    body.applyTorque([0, 0, 24]);
    flat.applyImpulse([0, 10], [50, 0]);
    engine.step(3);
    expect(body.mass).toBeCloseTo(4);
    expect(body.velocity).toEqual({ x: expect.closeTo(2), y: expect.closeTo(1), z: 0 });
    expect(body.angularVelocity.z).toBeCloseTo(24 / 60 / (0.4 * 4 * 0.25));
    expect(flat.mass).toBeCloseTo(2);
    expect(flat.angularVelocity).toBeCloseTo(500 / ((2 * 50000) / 12), 4);
  });

  it('sleeps, and wakes for a teleport, a velocity, or the loss of its floor', async () => {
    const { engine, put } = await withPhysics();
    const ground = put('floor', [0, -0.5], floor());
    const [moved, thrown, dropped] = [0, 3, 6].map((x) =>
      put('ball', [x, 0.5], new Body3D(), ball()),
    );
    engine.step(180);
    expect(moved.get(Body3D).sleeping).toBe(true);
    moved.position.y = 10;
    thrown.get(Body3D).velocity.y = 9.81;
    engine.step(60);
    expect(moved.position.y).toBeCloseTo(10 - 4.905, 1);
    expect(thrown.position.y).toBeCloseTo(0.5 + 4.905, 1);
    ground.destroy();
    engine.step(60);
    expect(dropped.position.y).toBeCloseTo(0.5 - 4.905, 0);
  });

  it('falls in the world under a turned, scaled parent, and goes where that goes', async () => {
    const { engine, put } = await withPhysics();
    const parent = put('parent', [10, 0]);
    parent.angle = Math.PI / 2;
    parent.scale.set(2, 2, 2);
    const child = put('child', [0, 1], new Body3D(), ball());
    child.parent = parent;
    engine.step(30);
    parent.position.z = 5;
    engine.step(30);
    const [x, y, z] = child.getWorldMatrix(new Float32Array(16)).subarray(12);
    expect([x, y, z]).toEqual([expect.closeTo(8, 3), expect.closeTo(-4.905, 1), expect.closeTo(5)]);
    expect(child.get(Body3D).mass).toBeCloseTo((4 / 3) * Math.PI, 3);
  });

  it('is not moved twice by a parent that is a body too', async () => {
    const { engine, put } = await withPhysics();
    const child = put('child', [5, 0], weightless(), ball());
    child.parent = put('parent', [0, 0], new Body3D(), ball());
    engine.step(200);
    expect(child.position.y + child.parent.position.y).toBeCloseTo(0, 5);
  });

  it('is made of the colliders of its children', async () => {
    const { engine, put } = await withPhysics();
    const ear = new Ear();
    put('floor', [0, -0.5], floor());
    const table = put('table', [0, 4], new Body3D({ lockRotation: true }), ear);
    const leg = put('leg', [0, -1], ball({ offset: [0, -1, 0] }));
    leg.parent = table;
    engine.step(90);
    expect(table.position.y).toBeCloseTo(2.5, 1);
    expect(ear.heard).toEqual(['hit floor']);
    table.remove(Body3D);
    table.position.y = 9;
    engine.step(5);
    expect(table.position.y).toBe(9);
  });

  it('passes through what its groups leave out', async () => {
    const { engine, put } = await withPhysics();
    put('floor', [0, -0.5], floor({ group: 0x8000 }));
    const [solid, ghost] = [0x8000, 1].map((collidesWith, at) =>
      put('ball', [at * 3, 1], new Body3D(), ball({ collidesWith })),
    );
    engine.step(60);
    expect(solid.position.y).toBeCloseTo(0.5, 1);
    expect(ghost.position.y).toBeLessThan(-3);
  });

  it('is drawn a step behind, follows gravity, and stops for a pause', async () => {
    let drawn = NaN;
    const bindings = [
      contribute(Systems).toValue({ beforeDraw: () => (drawn = entity.position.x) }),
    ];
    const { engine, put, in3D } = await withPhysics({ bindings });
    const entity = put('ball', [0, 0], new Body3D({ velocity: [60, 0, 0] }), ball());
    in3D.gravity.y = 0;
    engine.step(3);
    expect(entity.find(Interpolated)).toBeDefined();
    expect(drawn).toBeCloseTo(2);
    engine.get(Clock).paused = true;
    engine.step(3);
    expect(entity.position.toJSON()).toEqual({ x: expect.closeTo(3), y: 0, z: 0 });
  });
});

describe('a joint', () => {
  it.each(['hinge', 'ball', 'rope', 'hinge in 2D'] as const)(
    'swings as a pendulum: %s',
    async (type) => {
      const { engine, put } = await withPhysics();
      const [x, y] = [2 * Math.sin(0.1), 2 * Math.cos(0.1)];
      const bob =
        type === 'hinge in 2D'
          ? put(
              'bob',
              [x * 100, y * 100],
              new Body2D({ canSleep: false }),
              disc(),
              new Joint2D({ type: 'hinge', anchor: [-x * 100, -y * 100] }),
            )
          : put(
              'bob',
              [x, -y],
              new Body3D({ canSleep: false }),
              ball({ radius: 0.05 }),
              new Joint3D(
                type === 'rope'
                  ? { type, toAnchor: [0, 0, 0] }
                  : { type, anchor: [-x, y, 0], ...(type === 'hinge' && { axis: [0, 0, 1] }) },
              ),
            );
      const crossings: number[] = [];
      for (let step = 0; step < 230; step++) {
        const before = bob.position.x;
        engine.step(1);
        if (before > 0 && bob.position.x <= 0) {
          crossings.push((step + before / (before - bob.position.x)) / 60);
        }
      }
      expect(crossings[1] - crossings[0]).toBeCloseTo(2 * Math.PI * Math.sqrt(2 / 9.81), 1);
    },
  );

  it('stretches a spring by mg/k, and slides to a limit', async () => {
    const { engine, put } = await withPhysics();
    const hung = put(
      'hung',
      [0, -1],
      new Body3D(),
      ball({ mass: 2 }),
      new Joint3D({ type: 'spring', toAnchor: [0, 0, 0], stiffness: 50, damping: 15 }),
    );
    const slid = put(
      'slid',
      [5, 0],
      new Body3D(),
      ball(),
      new Joint3D({ type: 'slider', axis: [3, -4, 0], limits: [0, 5] }),
    );
    const flat = put(
      'flat',
      [0, 0],
      new Body2D(),
      disc(),
      new Joint2D({ type: 'slider', axis: [3, 4], limits: [0, 50] }),
    );
    engine.step(180);
    expect(hung.position.y).toBeCloseTo(-1 - (2 * 9.81) / 50, 1);
    expect([slid.position.x, slid.position.y]).toEqual([
      expect.closeTo(8, 1),
      expect.closeTo(-4, 1),
    ]);
    expect([flat.position.x, flat.position.y]).toEqual([
      expect.closeTo(30, 0),
      expect.closeTo(40, 0),
    ]);
  });

  it('drives a hinge between turned bodies to its limit, from where it began', async () => {
    const { engine, put } = await withPhysics();
    const drive = { type: 'hinge', motorSpeed: 1, limits: [0, 1] } as const;
    const posts = [
      put('post', [0, 0], new Body3D({ type: 'fixed' })),
      put('post', [0, 0], new Body2D({ type: 'fixed' })),
    ];
    const wheels = [
      put(
        'wheel',
        [0, 0],
        new Body3D(),
        ball(),
        new Joint3D({ ...drive, to: posts[0], axis: [0, 0, 1] }),
      ),
      put('wheel', [0, 0], new Body2D(), disc(), new Joint2D({ ...drive, to: posts[1] })),
    ];
    for (const post of posts) post.angle = -0.3;
    for (const wheel of wheels) wheel.angle = 0.4;
    engine.step(30);
    for (const wheel of wheels) expect(wheel.angle).toBeCloseTo(0.9, 1);
    engine.step(60);
    for (const wheel of wheels) expect(wheel.angle).toBeCloseTo(1.4, 1);
  });

  it('holds fast until the other body is destroyed', async () => {
    const { engine, put } = await withPhysics();
    const to = put('hook', [0, 0], new Body3D({ type: 'fixed' }));
    const sign = put('sign', [2, 0], new Body3D(), ball(), new Joint3D({ type: 'fixed', to }));
    sign.angle = 1;
    engine.step(30);
    expect([sign.position.y, sign.angle]).toEqual([expect.closeTo(0, 2), expect.closeTo(1, 2)]);
    to.destroy();
    engine.step(60);
    expect(sign.position.y).toBeCloseTo(-4.905, 1);
  });
});

it('works out angles with arithmetic alone, as closely as Math does', () => {
  for (let angle = -3.14; angle < 3.14; angle += 0.01) {
    expect(sine(angle * 3)).toBeCloseTo(Math.sin(angle * 3), 13);
    expect(cosine(angle)).toBeCloseTo(Math.cos(angle), 13);
    const [z, w] = [Math.sin(angle / 2), Math.cos(angle / 2)];
    expect(angleOf({ z, w })).toBeCloseTo(angle, 13);
    expect(angleOf({ z: -z, w: -w })).toBeCloseTo(angle, 13);
  }
});
