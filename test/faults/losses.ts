import { bind, Clock, Device, GpuSource, Particles, type Engine } from 'mortise';
import { testHost, type TestHost } from 'mortise/testing';
import { expect, onTestFinished } from 'vitest';
import type { SceneParticles } from '../../src/renderers/particles/scene-particles.js';
import { SeededRandom } from '../../src/services/seeded-random.js';
import { settle } from '../support/async.js';
import { binds, SMALL, type Example } from './gallery.js';

/** Another seed gives other moments. */
export const SEED = Number(process.env.MORTISE_SEED ?? 1);

/** When things go wrong. Each time is the number of frames that have run. */
export function planLosses(name: string, seed: number) {
  const random = new SeededRandom(
    [...name].reduce((sum, it) => sum + it.charCodeAt(0), seed << 16),
  );
  const lostAt = random.integer(1, 4);
  return {
    /** How many files are read before the first loss, if there are so many. */
    reads: random.integer(0, 3),
    /** How many turns of the event loop that loss lasts. */
    turns: random.integer(0, 3),
    lostAt,
    /** Whether a frame is drawn on the lost device before the engine hears of it. */
    unnoticed: random.next() < 0.5,
    backAt: lostAt + random.integer(1, 3),
  };
}

export type Plan = ReturnType<typeof planLosses>;

export interface RunOptions {
  scene?: string;
  /** How many frames run after the device is back. */
  frames: number;
  /** A real device to end on. The ones that are lost before it are the mock's, which cost little. */
  real?: GPUDevice;
  /** Called before the last frame. */
  beforeLast?: (host: TestHost) => void;
}

const lend = (device: GPUDevice) => ({ device, adapter: device.adapterInfo, owned: false });

function disposedWithTest(engine: Engine, host: TestHost) {
  onTestFinished(async () => {
    await engine.dispose();
    expect([host.gpu.errors, host.log.errors]).toEqual([[], []]);
    expect(host.gpu.live.devices).toBe(0);
  });
  return { engine, host };
}

function finish(engine: Engine, host: TestHost, { frames, beforeLast }: RunOptions) {
  engine.step(frames - 1);
  beforeLast?.(host);
  engine.step();
}

/** Loses no device, and empties the particle pools at the moment when the other run restarts them. */
export async function runUndisturbed(example: Example, plan: Plan, options: RunOptions) {
  const { scene, real } = options;
  const host = testHost(SMALL);
  const overrides = real ? [bind(GpuSource).toValue({ open: async () => lend(real) })] : [];
  const run = disposedWithTest(await example.start(host, { scene, overrides }), host);
  const { engine } = run;
  for (let frame = 0; frame < plan.backAt; frame++) {
    if (real) engine.get(Clock).suppressDraw();
    engine.step();
  }
  if (binds(engine, Particles)) {
    for (const pool of (engine.get(Particles) as SceneParticles).backToFront) {
      for (const buffer of [pool.buffers.current, pool.buffers.spare]) buffer.seed({});
    }
  }
  finish(engine, host, options);
  return run;
}

/** Loses one device while loading, the next in play, and a third as it is handed over. */
export async function runWithLosses(example: Example, plan: Plan, options: RunOptions) {
  const { scene, real } = options;
  const host = testHost(SMALL);
  const { gpu } = host;
  let opened = 0;
  let reads = 0;
  let firstOutage: Promise<void> | undefined;

  const loseWhileLoading = () =>
    (firstOutage ??= (async () => {
      const release = gpu.holdRequests();
      gpu.loseDevice();
      for (let turn = 0; turn < plan.turns; turn++) await settle();
      release();
    })());
  const open = async () => {
    const adapter = await gpu.requestAdapter();
    if (++opened === 4 && real) return lend(real);
    const device = await adapter.requestDevice();
    // With no file to wait for, the loss comes while the services are being made.
    if (opened === 1) {
      void (plan.reads === 0 ? loseWhileLoading() : settle().then(loseWhileLoading));
    }
    if (opened === 3) gpu.loseDevice();
    return { device, adapter: adapter.info, owned: true };
  };
  const onRead = () => ++reads === plan.reads && void loseWhileLoading();
  const overrides = [bind(GpuSource).toValue({ open })];
  const run = disposedWithTest(await example.start(host, { scene, overrides, onRead }), host);
  const { engine } = run;
  const device = engine.get(Device);
  await loseWhileLoading();
  await settle();
  expect([device.state, opened]).toEqual(['ready', 2]);

  engine.step(plan.lostAt);
  const release = gpu.holdRequests();
  gpu.loseDevice();
  const unnoticed = Number(plan.unnoticed);
  engine.step(unnoticed);
  await settle();
  engine.step(plan.backAt - plan.lostAt - unnoticed);
  expect(device.state).toBe('recovering');
  release();
  await settle();
  expect([device.state, opened]).toEqual(['ready', 4]);
  finish(engine, host, options);
  return run;
}
