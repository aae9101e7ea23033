import { Clock, Scenes, Timers, timers as timersModule } from 'mortise';
import { describe, expect, it, vi } from 'vitest';
import { onMock } from '../../support/engines.js';
import { failure } from '../../support/errors.js';

async function withTimers() {
  const { engine } = await onMock({ modules: [timersModule] });
  return { engine, timers: engine.get(Timers), clock: engine.get(Clock), fired: [] };
}

describe('timers', () => {
  it('fire once, in the update that reaches their time, soonest and then oldest first', async () => {
    const { engine, timers, clock, fired } = await withTimers();
    const [timer] = Object.entries({ b: 1, c: 1, a: 0.995 }).map(([name, delay]) =>
      timers.after(delay, () => fired.push([name, clock.frame])),
    );
    engine.step(200);
    expect(fired).toEqual([
      ['a', 60],
      ['b', 60],
      ['c', 60],
    ]);
    expect(timer.active).toBe(false);
  });

  it('repeat without drift, even faster than the step, until cancelled', async () => {
    const { engine, timers } = await withTimers();
    const [slow, fast] = [vi.fn(), vi.fn()];
    timers.every(0.07, slow);
    timers.every(0.005, fast);
    const thrice = vi.fn(() => thrice.mock.calls.length === 3 && limited.cancel());
    const limited = timers.every(0.001, thrice);
    engine.step(420);
    expect([slow, fast, thrice].map(({ mock }) => mock.calls.length)).toEqual([100, 1400, 3]);
  });

  it('wait through a pause, follow the time scale and outlast a scene', async () => {
    const { engine, timers, clock, fired } = await withTimers();
    timers.after(1, () => fired.push(clock.frame));
    clock.paused = true;
    engine.step(100);
    Object.assign(clock, { paused: false, timeScale: 2 });
    await engine.get(Scenes).switchTo('main');
    engine.step(100);
    expect(fired).toEqual([130]);
  });

  it('set by a timer wait for the next update, however short', async () => {
    const { engine, timers, clock, fired } = await withTimers();
    const again = () => (fired.push(clock.frame), timers.after(0, again));
    timers.after(0, again);
    engine.step(3);
    expect(fired).toEqual([1, 2, 3]);
  });

  it('refuse a time that makes no sense', async () => {
    const { timers } = await withTimers();
    expect(() => timers.after(NaN, vi.fn())).toThrow(failure('invalid-argument', 'delay'));
    expect(() => timers.every(0, vi.fn())).toThrow(failure('invalid-argument', 'period'));
  });
});
