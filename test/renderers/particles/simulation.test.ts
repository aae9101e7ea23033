import { Device, particles, particles2D, Random, type ParticleDescription } from 'mortise';
import { describe, expect, it } from 'vitest';
import { expectEven, expectNear, lengthOf, mean, STEP, useDawn } from './support.js';

const start = useDawn([particles, particles2D], 0);
const STILL = { speed: 0, life: 9 };
const times = (count: number, each: (at: number) => number) =>
  Array.from({ length: count }, (_, at) => each(at));

describe('forces', () => {
  it('throws a particle along a parabola', async () => {
    const { burst } = await start();
    const ball = { direction: [3, 4, 0], speed: 10, gravity: [0, -9.8, 1], life: 9 };
    const [one] = await burst(ball, 1, 30, { position: [1, 2, 3] });
    expectNear(one.position, [1 + 3, 2 + 4 - 9.8 / 8, 3 + 1 / 8]);
    expectNear(one.velocity, [6, 8 - 4.9, 0.5]);
    expect(one.age).toBeCloseTo(0.5, 4);
  });

  it.each([0.001, 2, 14, 16, 500])(
    'solves a drag of %d exactly, with gravity and wind',
    async (drag) => {
      const { burst } = await start();
      const kind = { direction: [1, 0, 0], speed: 10, gravity: [0, -10, 0], wind: [0, 0, 3], drag };
      const [one] = await burst(kind, 1, 12);
      const reach = (1 - Math.exp(-drag * 0.2)) / drag;
      expectNear(one.position, [10 * reach, (-10 * (0.2 - reach)) / drag, 0.6], 1e-4);
      expectNear(one.velocity, [10 * Math.exp(-drag * 0.2), -10 * reach, 0], 1e-4);
    },
  );

  it('keeps a circular orbit about an attractor', async () => {
    const { burst } = await start();
    // At a distance of 2 a quarter of the pull has gone, which leaves v² / r.
    const attractors = [{ position: [5, 0, 0], strength: 8 / 0.75, radius: 8 }];
    const moon = { direction: [0, 1, 0], speed: 4, life: 9, attractors };
    const [one] = await burst(moon, 1, 60, { position: [7, 0, 0] });
    expectNear(one.position, [5 + 2 * Math.cos(2), 2 * Math.sin(2), 0], 5e-3);
  });

  it('swirls about a vortex, clockwise in 2D, and not beyond its radius', async () => {
    const { burst } = await start();
    const vortices = [{ position: [0, 0, 0], strength: 12, radius: 4 }];
    const speedAt = async (position, space?) =>
      (await burst({ ...STILL, vortices, space }, 1, 1, { position }))[0].velocity;
    expectNear(await speedAt([2, 50, 0]), [0, 0, -0.1]);
    expectNear(await speedAt([2, 0], '2d'), [0, 0.1, 0]);
    expectNear(await speedAt([5, 0, 0]), [0, 0, 0], 0);
  });

  it('has a turbulence of about its strength, with no drift and no sinks', async () => {
    const { burst, particles, engine } = await start();
    const turbulence = { strength: 60, size: 2 };
    const cloud = await burst(
      { ...STILL, turbulence, shape: { type: 'box', size: [80, 80, 80] } },
      3000,
    );
    expect(mean(cloud.map(({ velocity }) => lengthOf(velocity)))).toBeCloseTo(1, 0);
    expectNear(
      times(3, (axis) => mean(cloud.map(({ velocity }) => velocity[axis]))),
      [0, 0, 0],
      0.05,
    );

    const probe = { ...STILL, turbulence };
    for (let at = 0; at < 6; at++) {
      const position = times(3, (axis) => 0.7 + (axis === at >> 1 ? (at % 2) * 0.04 - 0.02 : 0));
      particles.burst(probe, 1, { position });
    }
    engine.step();
    const six = await particles.pool(probe).read();
    const slopes = times(
      3,
      (axis) => (six[axis * 2 + 1].velocity[axis] - six[axis * 2].velocity[axis]) / 0.04,
    );
    expect(lengthOf(slopes)).toBeGreaterThan(0.1);
    expect(Math.abs(mean(slopes))).toBeLessThan(0.005);
  });

  it('follows forces that change, and an attractor on an entity', async () => {
    const { burst, particles, engine, world } = await start();
    const kind = { ...STILL, gravity: [6, 0, 0] };
    await burst(kind, 1, 10);
    const magnet = world.create();
    const { forces } = particles.pool(kind);
    forces.gravity = [0, 0, 0];
    forces.attractors.push({ position: magnet.position, strength: 12 });
    magnet.position.y = 1e5;
    engine.step(10);
    expectNear((await particles.pool(kind).read())[0].velocity, [1, 2, 0]);
    expect(kind).toEqual({ ...STILL, gravity: [6, 0, 0] });
  });
});

describe('births', () => {
  const places = async (kind: ParticleDescription) =>
    (await (await start()).burst({ ...STILL, ...kind }, 2000)).map(({ position }) => position);
  const turnOf = (x: number, y: number) => Math.atan2(y, x) / (2 * Math.PI) + 0.5;

  it('fills each shape evenly', async () => {
    const ball = await places({ shape: { type: 'sphere', radius: 2 } });
    expectEven(ball.map((p) => (lengthOf(p) / 2) ** 3));
    expectEven(ball.map((p) => p[0] / lengthOf(p) / 2 + 0.5));
    const shell = await places({ shape: { type: 'sphere', radius: 2, hollow: true } });
    expectNear(
      shell.map(lengthOf),
      shell.map(() => 2),
    );

    const box = await places({ shape: { type: 'box', size: [2, 4, 8] } });
    for (const axis of [0, 1, 2]) expectEven(box.map((p) => p[axis] / 2 ** (axis + 1) + 0.5));

    const disc = await places({ shape: { type: 'circle', radius: 3 } });
    expectEven(disc.map((p) => (lengthOf(p) / 3) ** 2));
    expectEven(disc.map((p) => turnOf(p[0], p[2])));
    expect(disc.every((p) => p[1] === 0)).toBe(true);

    const flat = await places({ space: '2d', shape: { type: 'circle', radius: 3 } });
    expectEven(flat.map((p) => (lengthOf(p) / 3) ** 2));
    expectEven(flat.map((p) => turnOf(p[0], p[1])));
    expect(flat.every((p) => p[2] === 0)).toBe(true);
  });

  it('spreads directions, speeds and lives evenly', async () => {
    const { burst } = await start();
    const spray = await burst(
      { direction: [0, 0, 2], spread: 0.5, speed: [2, 6], life: [1, 3] },
      2000,
    );
    expectEven(spray.map(({ velocity: v }) => (1 - v[2] / lengthOf(v)) / (1 - Math.cos(0.5))));
    expectEven(spray.map(({ velocity: v }) => turnOf(v[0], v[1])));
    expectEven(spray.map(({ velocity }) => (lengthOf(velocity) - 2) / 4));
    expectEven(spray.map(({ life }) => (life - 1) / 2));
    expectEven((await burst({}, 2000)).map(({ velocity }) => velocity[1] / 2 + 0.5));
    const fan = await burst({ space: '2d', spread: 0.5 }, 2000);
    expectEven(fan.map(({ velocity: v }) => Math.atan2(v[0], -v[1]) + 0.5));
  });

  it('fans out from a cone, and flies outward from a sphere', async () => {
    const { burst } = await start();
    const cone = await burst({ shape: { type: 'cone', radius: 2, angle: 0.6 } }, 300);
    for (const { position, velocity: v } of cone) {
      const base = position.map((value, axis) => value - v[axis] * STEP);
      const out = Math.hypot(v[0], v[2]);
      expectNear([base[1], 1 - v[1]], [0, (1 - Math.cos(0.6)) * (lengthOf(base) / 2) ** 2]);
      expectNear([base[0] * out, base[2] * out], [v[0] * lengthOf(base), v[2] * lengthOf(base)]);
    }
    const blast = await burst({ shape: { type: 'sphere', radius: 2 }, direction: 'outward' }, 100);
    for (const { position, velocity } of blast) {
      expectNear(
        velocity,
        position.map((value) => value / lengthOf(position)),
      );
    }
  });

  it.each([[[1, 0, 0]], [[0, -1, 0]], [[0, 1, 0]], [[0, 0.6, -0.8]]])(
    'turns a burst to %j',
    async (direction) => {
      const { burst } = await start();
      const options = { direction, scale: 3, velocity: [10, 0, 0] };
      const [one] = await burst({ direction: [0, 1, 0], speed: 2 }, 1, 1, options);
      expectNear(one.velocity, [direction[0] * 6 + 10, direction[1] * 6, direction[2] * 6]);
    },
  );

  it('ends each particle when its life is up', async () => {
    const { burst, engine, particles } = await start();
    const kind = { life: [0.1, 0.5] } as const;
    const lives = (await burst(kind, 500)).map(({ life }) => life);
    engine.step(17);
    expect((await particles.pool(kind).read()).map(({ life }) => life)).toEqual(
      lives.filter((life) => life > 0.3),
    );
    engine.step(13);
    expect(await particles.pool(kind).count()).toEqual({ alive: 0, dropped: 0 });
  });

  it('drops new particles when it is full, and says how many', async () => {
    const { burst, particles } = await start();
    const kind = { ...STILL, capacity: 100 };
    await burst(kind, 70);
    const all = await burst(kind, 1e6, 1, { position: [1, 0, 0] });
    expect(all.map(({ position }) => position[0])).toEqual(times(100, (at) => Number(at >= 70)));
    expect(await particles.pool(kind).count()).toEqual({ alive: 100, dropped: 1e6 - 30 });
    particles.pool(kind).clear();
    expect(await burst(kind, 5)).toHaveLength(5);
  });

  it('repeats for one seed, and not for another', async () => {
    const run = async (seed: number) => {
      (await start()).engine.get(Random).reseed(seed);
      const { emit, engine, particles } = await start();
      const spark = { speed: [1, 2] } as const;
      emit({ rate: 100, life: [0.02, 0.1], onDeath: { particles: spark, count: [2, 9] } });
      engine.step(10);
      return particles.pool(spark).read();
    };
    const first = await run(5);
    expect(new Set(first.map(({ velocity }) => velocity.join())).size).toBe(first.length);
    expect(await run(5)).toEqual(first);
    expect(await run(6)).not.toEqual(first);
  });
});

describe('emitters', () => {
  it('spaces births evenly in time, and along a fast path', async () => {
    const { emit, engine, particles } = await start();
    const kind = { ...STILL, rate: 250 };
    const { entity, emitter } = emit(kind, { emitting: false });
    engine.step();
    emitter.emitting = true;
    for (let step = 1; step <= 12; step++) {
      entity.position.x = step * STEP * 500;
      engine.step();
    }
    const all = await particles.pool(kind).read();
    expectNear(
      all.map(({ position }) => position[0]),
      times(50, (at) => 2 * (at + 1)),
    );
    expectNear(
      all.map(({ age }) => age),
      times(50, (at) => 0.2 - (at + 1) / 250),
      1e-5,
    );

    entity.position.x = -7;
    emitter.reset();
    engine.step();
    expect(
      (await particles.pool(kind).read()).slice(50).map(({ position }) => position[0]),
    ).toEqual([-7, -7, -7, -7]);
  });

  it("takes its entity's turn, scale and velocity, through a parent", async () => {
    const { emit, engine, particles, world } = await start();
    const kind = { direction: [1, 0, 0], speed: 2, inheritVelocity: 0.5 };
    const { entity, emitter } = emit(kind);
    const ship = (entity.parent = world.create());
    ship.angle = Math.PI / 2;
    ship.scale.set(3, 3, 3);
    engine.step();
    ship.position.z = 1;
    emitter.rate = 60;
    engine.step();
    expectNear((await particles.pool(kind).read())[0].velocity, [0, 6, 30]);
  });

  it('gives each of many emitters its own births, which outlive it', async () => {
    const { emit, engine, particles } = await start();
    const expected = [];
    for (let at = 0; at < 37; at++) {
      const { entity, emitter } = emit(STILL);
      entity.position.x = at;
      emitter.burst(at % 4);
      expected.push(...times(at % 4, () => at));
    }
    const { entity, emitter } = emit(STILL);
    engine.step();
    entity.position.x = 99;
    emitter.burst(1);
    entity.destroy();
    engine.step();
    expect((await particles.pool(STILL).read()).map(({ position }) => position[0])).toEqual([
      ...expected,
      99,
    ]);
  });

  it('keeps to its schedule, stops after its duration, and plays again', async () => {
    const { emit, engine, particles } = await start();
    const bursts = [
      { count: 2 },
      { count: 1, time: 0.105, every: 0.1, times: 2 },
      { count: 1, every: 0.2 },
    ];
    const kind = { ...STILL, bursts, rate: 4, duration: 0.3 };
    const { emitter } = emit(kind);
    particles.burst(kind, 1, { delay: 0.42 });
    engine.step(30);
    const born = (await particles.pool(kind).read()).map(({ age }) => 0.5 - age);
    expectNear(
      born.sort((a, b) => +a.toFixed(4) - +b.toFixed(4)),
      [0, 0, 0, 0.105, 0.2, 0.205, 0.25, 0.42],
      1e-5,
    );
    expect(emitter.emitting).toBe(false);
    emitter.play();
    engine.step();
    emitter.stop();
    engine.step(20);
    expect((await particles.pool(kind).count()).alive).toBe(11);
  });

  it('follows the game clock', async () => {
    const { emit, engine, particles, clock } = await start();
    const kind = { rate: 600, direction: [1, 0, 0] };
    emit(kind);
    engine.step(6);
    clock.paused = true;
    engine.step(6);
    Object.assign(clock, { paused: false, timeScale: 0.5 });
    engine.step(12);
    Object.assign(clock, { mode: 'variable', timeScale: 6 });
    engine.step();
    Object.assign(clock, { mode: 'fixed', timeScale: 1 });
    const all = await particles.pool(kind).read();
    expectNear(
      all.map(({ position }) => position[0]),
      times(180, (at) => 0.3 - (at + 1) / 600),
      1e-5,
    );
  });
});

describe('sub-emitters', () => {
  it('bursts where and when the parent dies, through three generations', async () => {
    const { burst, particles } = await start();
    const ash = { ...STILL, inheritVelocity: 1 };
    // It lives for less than an update.
    const spark = {
      direction: [0, 0, 1],
      speed: 100,
      life: 0.004,
      onDeath: { particles: ash, count: 7 },
    };
    const onDeath = { particles: spark, count: 30, inheritVelocity: 0.5 };
    const shell = { direction: [0, 1, 0], speed: 20, gravity: [0, -10, 0], life: 0.205, onDeath };
    expect(await burst(shell, 3, 15)).toEqual([]);

    const all = await particles.pool(ash).read();
    expect(all).toHaveLength(3 * 30 * 7);
    const [height, climb] = [20 * 0.205 - 5 * 0.205 ** 2, (20 - 2.05) / 2];
    for (const { position, age } of all) {
      expectNear([...position, age], [0, height + climb * 0.045, 4.5, 0.041]);
    }
  });

  it('draws each litter from its range', async () => {
    const { particles, engine } = await start();
    const parent = { speed: 0, life: 0.01, onDeath: { particles: STILL, count: [1, 3] } } as const;
    for (let at = 0; at < 300; at++) particles.burst(parent, 1, { position: [at, 0] });
    engine.step();
    const litters = times(300, () => 0);
    for (const { position } of await particles.pool(STILL).read()) litters[position[0]]++;
    expectNear(
      times(5, (size) => litters.filter((one) => one === size).length),
      [0, 100, 100, 100, 0],
      25,
    );
  });

  it('leaves an even trail on the path of each parent, until it dies', async () => {
    const { burst, particles } = await start();
    const trail = { particles: STILL, rate: 200 };
    await burst(
      { direction: [1, 0, 0], speed: 100, gravity: [0, -50, 0], life: 0.21, trail },
      1,
      18,
    );
    const all = await particles.pool(STILL).read();
    expect(all).toHaveLength(42);
    const first = 0.3 - all[0].age;
    all.forEach(({ position, age }, at) => {
      const born = first + at / 200;
      expectNear([...position, age], [100 * born, -25 * born ** 2, 0, 0.3 - born]);
    });
  });

  it('shares a pool among parents, whichever was met first', async () => {
    const { burst, particles } = await start();
    const middle = { life: 0.001, onDeath: { particles: STILL, count: 2 } };
    await burst(STILL, 1);
    await burst(
      {
        life: 0.001,
        onDeath: [
          { particles: STILL, count: 100 },
          { particles: middle, count: 5 },
        ],
      },
      1,
    );
    expect((await particles.pool(STILL).count()).alive).toBe(111);
  });
});

it('compiles ahead', async () => {
  const { particles, burst, engine } = await start();
  const kind = { life: 0.001, onDeath: { particles: STILL, count: 2 } };
  const buffers = () =>
    engine
      .get(Device)
      .resources()
      .filter(({ label }) => label === 'particles');
  await particles.pool(kind).prepare();
  expect(buffers()).toEqual([]);
  await burst(kind, 4);
  expect(buffers()).toHaveLength(8);
});
