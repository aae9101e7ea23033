import {
  bind,
  Clock,
  createEngine,
  Device,
  LogSink,
  ParticleEmitter,
  Particles,
  Scenes,
  Surface,
  World,
  type Engine,
  type Module,
  type ParticleDescription,
} from 'mortise';
import { nodeHost } from 'mortise/node';
import { afterAll, afterEach, beforeAll, expect } from 'vitest';

export const STEP = 1 / 60;

/** The means to play with the current scene's particles. */
export function handlesOf(engine: Engine) {
  const world = engine.get(World);
  const particles = engine.get(Particles);
  const surface = engine.get(Surface);
  return {
    engine,
    world,
    particles,
    surface,
    clock: engine.get(Clock),
    emit(description: ParticleDescription, options = {}) {
      const entity = world.create('source');
      return { entity, emitter: entity.add(new ParticleEmitter(description, options)) };
    },
    /** Bursts, steps, and reads the particles back. */
    burst(description: ParticleDescription, count: number, steps = 1, options = {}) {
      particles.burst(description, count, options);
      engine.step(steps);
      return particles.pool(description).read();
    },
    picture(steps = 1) {
      engine.step(steps);
      return surface.read();
    },
  };
}

/** One engine on Dawn for a whole file, so that it compiles once. Each call gives a new scene. */
export function useDawn(modules: Module[], size: number, bindings = []) {
  const errors: string[] = [];
  let engine: Engine;
  beforeAll(async () => {
    const write = ({ level, message }) => level === 'error' && errors.push(message);
    const scenes = [{ name: 'plain' }, { name: 'other', bindings }];
    engine = await createEngine({
      host: nodeHost({ width: size, height: size, seed: 1 }),
      modules: [{ name: 'game', needs: modules, scenes }],
      overrides: [bind(LogSink).toValue({ write })],
    });
  });
  afterEach(async () => {
    await engine.get(Device).gpu.queue.onSubmittedWorkDone();
    expect(errors.splice(0)).toEqual([]);
  });
  afterAll(() => engine.dispose());
  return async (scene = 'plain') => {
    await engine.get(Scenes).switchTo(scene);
    engine.get(Surface).background = { color: 0 };
    return handlesOf(engine);
  };
}

export function expectNear(
  actual: readonly number[],
  expected: readonly number[],
  tolerance = 1e-3,
) {
  expect(actual).toHaveLength(expected.length);
  const worst = Math.max(...actual.map((value, at) => Math.abs(value - expected[at])));
  expect(worst, `${actual.slice(0, 9)} against ${expected.slice(0, 9)}`).toBeLessThanOrEqual(
    tolerance,
  );
}

export const mean = (values: number[]) => values.reduce((sum, one) => sum + one) / values.length;
export const lengthOf = (vector: readonly number[]) => Math.hypot(...vector);

/** Kolmogorov and Smirnov's test, at a significance of 0.1%, that the values are even over 0 to 1. */
export function expectEven(values: number[]) {
  const sorted = values.toSorted((a, b) => a - b);
  const worst = Math.max(
    ...sorted.map((value, at) => Math.abs(value - (at + 0.5) / sorted.length)),
  );
  expect(worst).toBeLessThan(1.95 / Math.sqrt(sorted.length));
  expect(sorted[0]).toBeGreaterThan(-1e-3);
  expect(sorted.at(-1)).toBeLessThan(1.001);
}
