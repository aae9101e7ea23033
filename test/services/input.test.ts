import fc from 'fast-check';
import { Clock, contribute, Input, InputMaps, Systems } from 'mortise';
import { describe, expect, it } from 'vitest';
import { onMock } from '../support/engines.js';
import { failure } from '../support/errors.js';

const STEP = 1 / 60;
const maps = [
  {
    actions: { fire: ['Space'] },
    axes: { steer: { negative: ['ArrowLeft'], positive: ['ArrowRight'] } },
  },
  {
    actions: { fire: ['GamepadA'] },
    axes: { steer: { positive: ['KeyD'], analog: ['GamepadLeftX'] } },
  },
].map((map) => contribute(InputMaps).toValue(map));

/** `seen` lists the edges of `name` as each kind of update saw them. */
async function watching(name = 'fire') {
  const seen = { update: [], fixedUpdate: [], pausedUpdate: [] };
  const watch = (hook) => () =>
    seen[hook].push(...['pressed', 'released'].filter((edge) => input[edge](name)));
  const system = Object.fromEntries(Object.keys(seen).map((hook) => [hook, watch(hook)]));
  const { engine, host } = await onMock({
    bindings: [...maps, contribute(Systems).toValue(system)],
  });
  const input = engine.get(Input);
  return { engine, host, player: host.input, input, seen, clock: engine.get(Clock) };
}

describe('a tap', () => {
  it('is seen exactly once by each kind of update, whether a frame runs none or several', async () => {
    const frame = fc.record({ taps: fc.nat(2), steps: fc.constantFrom(0, 0.3, 1, 4.5) });
    await fc.assert(
      fc.asyncProperty(
        fc.constantFrom('fixed', 'variable'),
        fc.array(frame, { maxLength: 4 }),
        async (mode, frames) => {
          const { engine, host, player, seen, clock } = await watching();
          clock.mode = mode;
          engine.start();
          const expected = [];
          for (const { taps, steps } of frames) {
            for (let tap = 0; tap < taps; tap++) {
              player.tap('Space');
              expected.push('pressed', 'released');
            }
            host.clock.advance(steps * STEP);
          }
          engine.step(20);
          expect(seen).toEqual({ update: expected, fixedUpdate: expected, pausedUpdate: [] });
        },
      ),
    );
  });

  it('counts as down for one update', async () => {
    const { engine, player, input } = await watching();
    player.tap('Space');
    expect([1, 2, 3].map(() => (engine.step(), input.down('fire')))).toEqual([true, false, false]);
  });

  it('made in a pause does not reach the game afterwards', async () => {
    const { engine, player, seen, clock } = await watching();
    clock.paused = true;
    player.tap('Space');
    engine.step(3);
    clock.paused = false;
    engine.step(3);
    expect(seen).toEqual({ update: [], fixedUpdate: [], pausedUpdate: ['pressed', 'released'] });
  });
});

describe('a held key', () => {
  it('is pressed once, however it repeats', async () => {
    const { engine, player, seen } = await watching();
    for (let repeat = 0; repeat < 3; repeat++) {
      player.press('Space');
      engine.step();
    }
    expect(seen.update).toEqual(['pressed']);
  });

  it('is released exactly once by a blur, with everything else', async () => {
    const { engine, player, input, seen } = await watching();
    for (const control of ['Space', 'GamepadA', 'MouseLeft']) player.press(control);
    player.setAnalog('GamepadLeftX', 1);
    player.touch(1, 5, 5);
    engine.step();
    player.blur();
    player.blur();
    engine.step(2);
    expect(input.focused).toBe(false);
    player.focus();
    player.release('Space');
    engine.step(2);
    expect(input.focused).toBe(true);
    expect(seen.update).toEqual(['pressed', 'released']);
    expect([
      input.down('MouseLeft'),
      input.down('Touch'),
      input.axis('steer'),
      input.touches,
    ]).toEqual([false, false, 0, []]);
  });

  it('reads as released after Meta goes down and up, though its own release never came', async () => {
    const { engine, player, input, seen } = await watching('KeyA');
    for (const control of ['KeyA', 'ShiftLeft', 'MouseLeft', 'MetaLeft']) player.press(control);
    engine.step();
    player.release('MetaLeft');
    engine.step(2);
    expect(seen.update).toEqual(['pressed', 'released']);
    expect(['KeyA', 'ShiftLeft', 'MouseLeft'].map((control) => input.down(control))).toEqual([
      false,
      true,
      true,
    ]);
  });
});

describe('actions and axes', () => {
  it('take the controls of every map, and release with the last of them', async () => {
    const { engine, player, seen } = await watching();
    for (const [act, control] of [
      ['press', 'Space'],
      ['press', 'GamepadA'],
      ['release', 'Space'],
      ['release', 'GamepadA'],
    ]) {
      player[act](control);
      engine.step();
    }
    expect(seen.update).toEqual(['pressed', 'pressed', 'released']);
  });

  it('add keys and sticks up to at most 1, past a dead zone', async () => {
    const { engine, player, input } = await watching();
    const after = (act) => (act(), engine.step(), input.axis('steer'));
    input.deadZone = 0.2;
    expect(after(() => player.setAnalog('GamepadLeftX', 0.19))).toBe(0);
    expect(after(() => player.setAnalog('GamepadLeftX', -0.6))).toBeCloseTo(-0.5);
    expect(input.axis('GamepadLeftX')).toBeCloseTo(-0.5);
    expect(after(() => player.press('ArrowLeft'))).toBe(-1);
    expect(after(() => (player.press('KeyD'), player.press('ArrowRight')))).toBeCloseTo(-0.5);
  });

  it('can be remapped, and a bad map changes nothing', async () => {
    const { engine, player, input } = await watching();
    input.remap({ actions: { fire: ['KeyZ'] } });
    expect(() => input.remap({ actions: { fire: ['z'] } })).toThrow(
      failure('unknown-name', 'control "z"'),
    );
    player.press('Space');
    engine.step();
    expect(input.down('fire')).toBe(false);
    player.press('KeyZ');
    engine.step();
    expect(input.down('fire')).toBe(true);
  });

  it('answer a wrong name with the right ones', async () => {
    const { player, input } = await watching();
    expect(() => input.pressed('fier')).toThrow(failure('unknown-name', /"fier".*fire/));
    expect(() => input.axis('fire')).toThrow(failure('unknown-name', /axis "fire".*steer/));
    expect(() => player.press('space')).toThrow(failure('unknown-name', 'Space'));
  });
});

describe('the pointer', () => {
  it('remembers where a press was, though it has moved on before the update', async () => {
    const { engine, player, input } = await watching();
    player.movePointer(10, 20);
    player.press('MouseLeft');
    player.movePointer(50, 60);
    player.press('Space');
    engine.step();
    expect(input.pointer).toMatchObject({ x: 50, y: 60, pressX: 10, pressY: 20 });
  });

  it('gives its movement and scrolling to exactly one update', async () => {
    const { engine, player, input } = await watching();
    player.movePointer(10, 20);
    player.movePointer(15, 18);
    player.scroll(0, 100);
    player.scroll(3, 20);
    engine.step();
    expect(input.pointer).toEqual({
      x: 15,
      y: 18,
      pressX: 0,
      pressY: 0,
      deltaX: 15,
      deltaY: 18,
      wheelX: 3,
      wheelY: 120,
    });
    engine.step();
    expect(input.pointer).toEqual({
      x: 15,
      y: 18,
      pressX: 0,
      pressY: 0,
      deltaX: 0,
      deltaY: 0,
      wheelX: 0,
      wheelY: 0,
    });
  });

  it('follows the first finger, while touches lists them all', async () => {
    const { engine, player, input, seen } = await watching('Touch');
    player.touch(7, 1, 1);
    player.touch(9, 50, 50);
    player.touch(7, 4, 2);
    engine.step();
    expect(input.touches).toEqual([
      { id: 7, x: 4, y: 2 },
      { id: 9, x: 50, y: 50 },
    ]);
    expect(input.pointer).toMatchObject({ x: 4, y: 2, deltaX: 3, deltaY: 1 });
    for (const id of [7, 9]) {
      player.lift(id, 0, 0);
      engine.step();
    }
    expect([seen.update, input.touches]).toEqual([['pressed', 'released'], []]);
  });
});
