import fc from 'fast-check';
import { Clock, contribute, RenderPasses, Systems } from 'mortise';
import { describe, expect, it } from 'vitest';
import { onMock } from '../../support/engines.js';
import { failure } from '../../support/errors.js';

const STEP = 1 / 60;

/** A running engine. `frame(seconds)` gives the delta that each call of that frame saw. */
async function running(settings: Partial<Clock> = {}) {
  let calls = {};
  const note = (name) => () => void (calls[name] ??= []).push(clock.delta);
  const system = Object.fromEntries(
    ['fixedUpdate', 'update', 'pausedUpdate'].map((name) => [name, note(name)]),
  );
  const { engine, host } = await onMock({
    bindings: [
      contribute(Systems).toValue(system),
      contribute(RenderPasses).toValue({ draw: note('draw') }),
    ],
  });
  const clock = Object.assign(engine.get(Clock), settings);
  engine.start();
  const frame = (seconds): Record<string, number[]> => (
    (calls = {}),
    host.clock.advance(seconds),
    calls
  );
  const updatesIn = (seconds) => frame(seconds).update?.length ?? 0;
  return { engine, host, clock, frame, updatesIn };
}

describe('the fixed step', () => {
  it('updates once for each whole step, then draws once with their total', async () => {
    const { clock, frame } = await running();
    expect(frame(0.6 * STEP)).toEqual({ draw: [0] });
    expect(clock.interpolation).toBeCloseTo(0.6);
    expect(frame(1.7 * STEP)).toEqual({
      fixedUpdate: [STEP, STEP],
      update: [STEP, STEP],
      draw: [expect.closeTo(2 * STEP, 9)],
    });
    expect(clock.interpolation).toBeCloseTo(0.3);
    expect([clock.frame, clock.time]).toEqual([2, 2 * STEP]);
  });

  it('neither gains nor loses time, however the frames fall', async () => {
    await fc.assert(
      fc.asyncProperty(fc.array(fc.double({ min: 0, max: 0.2, noNaN: true })), async (frames) => {
        const { clock, frame } = await running();
        frames.forEach(frame);
        const owed = frames.reduce((sum, seconds) => sum + seconds, 0) - clock.time;
        expect(owed).toBeGreaterThan(-0.0003);
        expect(owed).toBeLessThan(STEP);
      }),
      { numRuns: 30 },
    );
  });

  it('runs exactly one update a frame on a 60 Hz display whose times are rounded', async () => {
    const { updatesIn } = await running();
    const stamp = (frame) => Math.floor(frame * STEP * 1e4) / 1e4;
    const counts = Array.from({ length: 600 }, (_, frame) =>
      updatesIn(stamp(frame + 1) - stamp(frame)),
    );
    expect(new Set(counts)).toEqual(new Set([1]));
  });

  it('makes up for half a second at most', async () => {
    const { clock, updatesIn } = await running();
    expect([updatesIn(10), updatesIn(STEP)]).toEqual([30, 1]);
    clock.maxCatchUp = 0.1;
    expect(updatesIn(10)).toBe(6);
  });

  it('is running slowly from five steps behind until it has caught up', async () => {
    const { clock, frame } = await running();
    const after = (steps) => (frame(steps * STEP), clock.runningSlowly);
    expect([3, 3, 2].map(after)).toEqual([false, false, true]);
    expect([1, 1, 0, 1, 1, 1, 1].map(after)).toEqual([true, true, true, true, true, true, false]);
    expect([3, 1, 1, 4].map(after)).toEqual([false, false, false, false]);
  });

  it('forgets a stall on resetElapsed, and skips one draw on suppressDraw', async () => {
    const { clock, frame, updatesIn } = await running();
    frame(0.9 * STEP);
    clock.resetElapsed();
    expect([updatesIn(5), clock.interpolation]).toEqual([1, 0]);
    clock.suppressDraw();
    expect([frame(STEP).draw, frame(STEP).draw?.length]).toEqual([undefined, 1]);
  });
});

describe('the variable step', () => {
  it('updates once with the capped time, while fixedUpdate keeps its own pace', async () => {
    const { clock, frame } = await running({ mode: 'variable' });
    expect(frame(0.01)).toEqual({ update: [0.01], draw: [0.01] });
    expect(frame(0.03)).toMatchObject({ fixedUpdate: [STEP, STEP], update: [0.03] });
    expect(frame(9).update).toEqual([0.5]);
    expect(clock.time).toBeCloseTo(0.54);
  });
});

describe('pause and time scale', () => {
  it.each([{ paused: true }, { timeScale: 0 }])(
    'stop game time but not drawing, with %o',
    async (settings) => {
      const { clock, frame, updatesIn } = await running(settings);
      expect(frame(5)).toEqual({ pausedUpdate: [0], draw: [0] });
      Object.assign(clock, { paused: false, timeScale: 1 });
      expect([clock.time, updatesIn(STEP)]).toEqual([0, 1]);
    },
  );

  it('change how many steps run, not how long they are', async () => {
    const { clock, frame, updatesIn } = await running({ timeScale: 0.5 });
    expect([STEP, STEP, STEP, STEP].map(updatesIn)).toEqual([0, 1, 0, 1]);
    clock.timeScale = 3;
    for (let count = 0; count < 10; count++) expect(frame(STEP).update).toEqual([STEP, STEP, STEP]);
    expect(clock.runningSlowly).toBe(false);
  });

  it.each([
    { step: 0 },
    { step: NaN },
    { timeScale: -1 },
    { maxCatchUp: Infinity },
    { mode: 'Fixed' },
  ])('refuse %o', async (settings) => {
    await expect(running(settings as never)).rejects.toEqual(
      failure('invalid-argument', Object.keys(settings)[0]),
    );
  });
});

describe('the engine', () => {
  it('cannot be started twice, but can be stopped and started again', async () => {
    const { engine, host, updatesIn } = await running();
    expect(() => engine.start()).toThrow(failure('already-started'));
    engine.stop();
    expect(host.clock.running).toBe(false);
    engine.start();
    expect(updatesIn(STEP)).toBe(1);
    await engine.dispose();
    expect(host.clock.running).toBe(false);
  });

  it('steps exactly, for as long as it is asked to', async () => {
    let updates = 0;
    const { engine } = await onMock({
      bindings: [contribute(Systems).toValue({ update: () => void updates++ })],
    });
    engine.get(Clock).step = 1 / 144;
    engine.step(14_400);
    expect([updates, engine.get(Clock).time]).toEqual([14_400, expect.closeTo(100, 6)]);
    for (const frames of [-1, 0.5, NaN]) {
      expect(() => engine.step(frames)).toThrow(failure('invalid-argument'));
    }
  });

  it('cannot be stepped from inside a frame', async () => {
    const { engine, host } = await onMock(
      { bindings: [contribute(Systems).toValue({ update: () => engine.step() })] },
      { quiet: true },
    );
    engine.step();
    expect(host.log.errors[0].error.cause).toEqual(failure('already-started'));
  });
});
