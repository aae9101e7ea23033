import {
  Camera,
  Device,
  ParticleEmitter,
  particles,
  particles2D,
  Scenes,
  TextureCache,
  World,
} from 'mortise';
import { describe, expect, it } from 'vitest';
import { onMock } from '../../support/engines.js';
import { failure } from '../../support/errors.js';
import { solid } from '../../support/pictures.js';
import { handlesOf } from './support.js';

async function start(needs = [particles2D], options = {}) {
  const game = { name: 'game', needs, scenes: [{ name: 'one' }, { name: 'two' }] };
  const { engine, host } = await onMock({ modules: [game] }, options);
  const buffers = () =>
    engine
      .get(Device)
      .resources()
      .filter(({ label }) => label === 'particles smoke').length;
  const errors = () => host.log.errors.map(({ message }) => message);
  return { ...handlesOf(engine), host, buffers, errors };
}

const smoke = { name: 'smoke', rate: 120, life: 0.5 };

describe('cost', () => {
  it.each([particles2D, particles])(
    'is the same for 500 emitters of $name as for one',
    async (module) => {
      const frameOf = async (emitters: number, rate: number) => {
        const { emit, engine, host, world } = await start([module]);
        const kind = { rate, capacity: 1_000_000 };
        if (module === particles) world.create().add(new Camera());
        for (let made = 0; made < emitters; made++) emit(kind);
        engine.step(4);
        const { draws, dispatches, bufferWrites, buffersCreated, bindGroupsCreated, bytesWritten } =
          host.gpu.lastFrame;
        return {
          bytesWritten,
          calls: [
            draws.length,
            dispatches.length,
            bufferWrites,
            buffersCreated + bindGroupsCreated,
          ],
        };
      };
      const few = await frameOf(1, 1000);
      expect(few.calls).toEqual([1, 8, 1, 0]);
      expect(await frameOf(1, 1_000_000)).toEqual(few);
      expect((await frameOf(500, 1000)).calls).toEqual(few.calls);
    },
  );
});

describe('lifetime', () => {
  it("frees the buffers once a destroyed emitter's particles are gone", async () => {
    const { emit, engine, host, buffers, particles } = await start();
    const { entity } = emit({ rate: 60, life: 0.5, trail: { particles: smoke, rate: 5 } });
    engine.step(2);
    entity.destroy();
    engine.step(60);
    expect(buffers()).toBe(4);
    engine.step(140);
    expect(buffers()).toBe(0);
    expect(host.gpu.lastFrame).toMatchObject({ draws: [], dispatches: [] });
    expect(await particles.pool(smoke).count()).toEqual({ alive: 0, dropped: 0 });
    particles.burst(smoke, 1, { delay: 3 });
    engine.step(200);
    expect(buffers()).toBe(4);
  });

  it('frees them with the scene', async () => {
    const { emit, engine, buffers, particles } = await start();
    emit(smoke);
    engine.step(2);
    await engine.get(Scenes).switchTo('two');
    expect(buffers()).toBe(0);
    expect(() => particles.burst(smoke, 1)).toThrow(failure('disposed', 'scene ended'));
  });

  it('goes on after a device loss', async () => {
    const { emit, engine, host, particles, buffers } = await start();
    emit(smoke);
    engine.step(2);
    host.gpu.loseDevice();
    await Promise.resolve();
    particles.burst({ onDeath: { particles: smoke, count: 1 } }, 1, { delay: 0.2 });
    engine.step(5);
    await expect.poll(() => host.gpu.devicesCreated).toBe(2);
    await engine.get(Device).recover();
    engine.step(20);
    expect(buffers()).toBe(4);
    expect(host.gpu.lastFrame.draws).toHaveLength(2);
  });
});

describe('mistakes', () => {
  it('names the missing module', async () => {
    const { engine, host } = await onMock({}, { quiet: true });
    engine.get(World).create('torch').add(new ParticleEmitter(smoke));
    engine.step(5);
    expect(host.log.errors.map(({ message }) => message)).toEqual([
      expect.stringMatching(/torch.*needs the particles module/),
    ]);
    const { particles } = await start();
    expect(() => particles.pool({ space: '3d' })).toThrow(
      failure('unknown-name', 'needs the particles module'),
    );
  });

  it('warns of 3D particles with no camera', async () => {
    const { emit, engine, host } = await start([particles], { quiet: true });
    emit(smoke);
    engine.step(3);
    expect(host.log.warnings.map(({ message }) => message)).toEqual([
      expect.stringContaining('no Camera'),
    ]);
  });

  it.each([
    [{ lifetime: 1 }, 'There is no option of particles "bad" "lifetime"'],
    [
      { life: 0 },
      'The life of particles "bad" must be a finite number above 0, or a list of two, not 0',
    ],
    [{ speed: [1, 2, 3] }, 'not [1, 2, 3]'],
    [{ rate: '5' }, 'not "5"'],
    [{ spread: 45 }, 'in radians'],
    [{ capacity: 0.5 }, 'The capacity'],
    [{ capacity: 16_000_000 }, 'particles bad'],
    [{ direction: [0, 0, 1] }, 'longer than 0'],
    [{ gravity: 9.8 }, 'The gravity of particles "bad" must be two or three'],
    [{ shape: 'sphere' }, 'The shape of particles "bad" must be an object'],
    [{ shape: { type: 'ball' } }, 'Known: point, sphere'],
    [{ shape: { type: 'sphere' } }, 'The shape.radius'],
    [{ shape: { type: 'box', radius: 1 } }, 'Known: type, size'],
    [{ color: 'red' }, '0xRRGGBB'],
    [{ color: [1, 0, 0] }, '0xRRGGBB'],
    [{ alphaOverLife: [] }, 'The alphaOverLife'],
    [
      {
        sizeOverLife: [
          [0.5, 1],
          [0.2, 1],
        ],
      },
      'shares that rise',
    ],
    [{ texture: Promise.resolve() }, 'not a promise'],
    [{ sheet: { columns: 2, rows: 2 } }, 'for a sheet'],
    [{ blend: 'add' }, 'Known: alphaBlend, additive'],
    [{ bursts: [{ count: 1, times: 3 }] }, 'The bursts[0].every'],
    [{ attractors: [{ position: [0, 0] }] }, 'The attractors[0].strength'],
    [{ onDeath: { count: 3 } }, 'The onDeath.particles'],
    [
      { trail: { particles: {}, count: 3 } },
      'Known: particles, inheritVelocity, inheritColor, rate',
    ],
    [
      { onDeath: { particles: { name: 'inner', drag: -1 }, count: 1 } },
      'The drag of particles "inner"',
    ],
  ])('refuses %j', async (options, message) => {
    const { particles } = await start();
    expect(() => particles.pool({ name: 'bad', ...options } as never)).toThrow(message);
  });

  it('refuses a loop of sub-emitters, and bad bursts and emitters', async () => {
    const { particles } = await start();
    const loop = { onDeath: [] };
    loop.onDeath.push({ particles: loop, count: 1 });
    expect(() => particles.pool(loop)).toThrow('among their own sub-emitters');
    expect(() => particles.burst(undefined, 1)).toThrow('The description of particles');
    expect(() => particles.burst(smoke, 1.5)).toThrow('The count of a burst');
    expect(() => particles.burst(smoke, 1, { position: [NaN, 0] })).toThrow(
      'The position of a burst',
    );
    expect(() => particles.burst(smoke, 1, { x: 1 } as never)).toThrow('Known: position');
    expect(() => new ParticleEmitter(undefined)).toThrow('description must be an object');
    expect(() => new ParticleEmitter(smoke, { rate: -1 })).toThrow('rate must be');
    expect(() => Object.assign(particles.pool(smoke), { gravity: [0, 1] })).toThrow('gravity');
  });

  it('reports bad forces, a shared emitter and a freed texture, and draws the rest', async () => {
    const { emit, engine, host, particles, world, errors } = await start([particles2D], {
      quiet: true,
    });
    const texture = engine.get(TextureCache).create(solid([9, 9, 9, 255]), { label: 'puff' });
    emit({ rate: 60, texture });
    world.create('twin').add(emit(smoke).emitter);
    engine.step();
    particles.pool(smoke).forces.wind = [NaN, 0];
    engine.get(TextureCache).release(texture);
    engine.step(3);
    expect(errors()).toEqual([
      expect.stringContaining('on two entities'),
      expect.stringContaining('The forces.wind of particles "smoke"'),
      expect.stringContaining('puff'),
    ]);
    expect(host.gpu.lastFrame.draws).toHaveLength(1);
  });
});
