import {
  bind,
  Clock,
  contribute,
  Input,
  Random,
  Recorder,
  recording,
  RecordingSettings,
  Replay,
  replaying,
  SaveStore,
  Scenes,
  StateProbes,
  Systems,
  World,
  createEngine,
  createSaveStore,
  type Binding,
  type Module,
  type StateProbe,
  type System,
} from 'mortise';
import { MemorySaves, testHost, type TestHostOptions } from 'mortise/testing';
import { describe, expect, it, onTestFinished } from 'vitest';
import { onMock } from '../../support/engines.js';
import { failure } from '../../support/errors.js';
import { LoadCave, pause, replayed, SPEED, Trace, traceOf } from './support.js';
import { walker, withBindings } from './support.js';

async function record(game: Module = walker, options?: TestHostOptions, overrides?: Binding[]) {
  const { engine, host } = await onMock({ modules: [game, recording], overrides }, options);
  return { engine, host, save: () => engine.get(Recorder).save() };
}

/** The walker, with something more done at one update. */
function atStep(step: number, act: (world: World, dice: Random) => unknown) {
  const make = (recorder: Recorder, world: World, dice: Random): System => ({
    update: () => void (recorder.steps + 1 === step && act(world, dice)),
  });
  return withBindings(contribute(Systems).toResult(make, [Recorder, World, Random]).perScene());
}

const differs = (difference: object) => ({ code: 'replay-differs', difference });

describe('a replay', () => {
  it.each(['fixed', 'variable'] as const)('repeats ragged frames in %s mode', async (mode) => {
    const { engine, host, save } = await record(walker, { seed: 77, pixelRatio: 1.5 });
    const clock = engine.get(Clock);
    const dice = engine.get(Random).fork();
    clock.mode = mode;
    const acts = [
      () => host.input.tap('Space'),
      () => host.input.press('KeyD'),
      () => host.input.release('KeyD'),
      () => host.input.setAnalog('GamepadLeftX', dice.range(-1, 1)),
      () => host.input.movePointer(dice.range(0, 99), -0),
      () => host.input.scroll(0, 3),
      () => host.input.touch(1, 5, 6),
      () => host.input.blur(),
      () => (host.input.pointerLocked = !host.input.pointerLocked),
      () => host.window.resize(dice.integer(0, 3) * 33, 50, dice.pick([1, 1.25])),
      () => (clock.paused = dice.next() < 0.3),
      () => (clock.timeScale = dice.pick([0, 0.5, 1, 3])),
      () => clock.resetElapsed(),
      () => engine.step(2),
    ];
    engine.start();
    for (let frame = 0; frame < 300; frame++) {
      dice.pick(acts)();
      host.clock.advance(dice.pick([0, 0.004, 1 / 60, 0.05, dice.next() * 0.1]));
    }

    const forks = withBindings(contribute(Systems).toResult((own) => (own.fork(), {}), [Random]));
    const again = await replayed(save(), { modules: [forks] });
    expect(traceOf(engine).length).toBeGreaterThan(400);
    expect(traceOf(again.engine)).toEqual(traceOf(engine));
    expect(again.engine.get(Input).focused).toBe(false);
  });

  it('repeats the single steps of a tool that it does not have, and saves mid-frame', async () => {
    let file = '';
    const stepper = (clock: Clock, recorder: Recorder): System => ({
      update: () => void (clock.paused = true),
      afterDraw() {
        clock.paused = clock.frame % 3 !== 0;
        file = recorder.save();
      },
    });
    const tool = withBindings(contribute(Systems).toResult(stepper, [Clock, Recorder]));
    const { engine, host } = await record(tool);
    engine.start();
    host.input.press('KeyD');
    for (let frame = 0; frame < 9; frame++) host.clock.advance(0.06);
    const trace = [...traceOf(engine)];
    host.input.tap('Space');
    host.clock.advance(0.06);

    const again = await replayed(file);
    expect(traceOf(again.engine)).toEqual(trace);
    expect(again.engine.get(Recorder)).toMatchObject({ frames: 9, steps: 3, replaying: true });
  });

  it("sees the player's saves, and touches none of its own", async () => {
    const saves = new MemorySaves();
    await createSaveStore(saves).write(SPEED, 7);
    saves.full = true;
    const write = (store: SaveStore, clock: Clock, trace: unknown[]): System => ({
      update() {
        if (clock.frame !== 2) return;
        store.write(SPEED, 1).catch((error) => trace.push(error.code));
      },
    });
    const game = withBindings(contribute(Systems).toResult(write, [SaveStore, Clock, Trace]));
    const { engine, host, save } = await record(game, { saves });
    host.input.press('KeyD');
    engine.step(5);
    await pause();
    engine.step(55);

    const again = await replayed(save(), { modules: [game] });
    expect(traceOf(again.engine)).toEqual(traceOf(engine));
    expect(traceOf(again.engine)).toContain('storage-full');
    expect(again.engine.get(World).query().first?.position.x).toBeCloseTo(7);
    expect(again.host.saves.stored.size).toBe(0);
  });

  it.each([0, 40])('lands a scene at its frame when the load takes %i ms', async (ms) => {
    const { engine, host, save } = await record();
    host.input.tap('Enter');
    engine.step(20);
    await pause();
    engine.step(5);

    const overrides = [bind(LoadCave).toValue(() => (ms ? pause(ms) : Promise.resolve()))];
    const again = await replayed(save(), { overrides });
    expect(again.engine.get(Scenes).current).toBe('cave');
    expect(traceOf(again.engine)).toEqual(traceOf(engine));
  });

  it('keeps back a scene that was still loading at the end', async () => {
    const { engine, host, save } = await record();
    host.input.tap('Enter');
    engine.step(20);
    const again = await replayed(save());
    expect(again.engine.get(Scenes).current).toBe('field');
  });

  it('gives what was captured, and waits for what was done, at their frames', async () => {
    const gameWith = (answer: string) => {
      const ask = (recorder: Recorder, trace: unknown[]): System => ({
        update() {
          if (recorder.steps !== 1) return;
          const note = (value: unknown) => trace.push([recorder.frames, value]);
          void recorder.capture('date', () => Promise.resolve(answer)).then(note);
          void recorder.whenDone('model', Promise.resolve(answer.length)).then(note);
        },
      });
      return withBindings(contribute(Systems).toResult(ask, [Recorder, Trace]));
    };
    const { engine, save } = await record(gameWith('Monday'));
    engine.step(9);
    await pause();
    engine.step();

    const trace = traceOf((await replayed(save(), { modules: [gameWith('Saturday')] })).engine);
    expect(trace).toContainEqual([9, 'Monday']);
    expect(trace).toContainEqual([9, 8]);
  });

  it('can be played on from its end', async () => {
    const { engine, save } = await record();
    engine.step(10);
    const again = await replayed(save(), { draw: false });
    expect(again.host.gpu.lastFrame.passes).not.toEqual([]);
    again.host.input.press('KeyD');
    again.engine.step(30);
    expect(again.engine.get(World).query().first?.position.x).toBeCloseTo(30);
  });

  it('keeps to the recorded pace when watched, and ignores the watcher', async () => {
    const { engine, save } = await record();
    engine.step(60);
    const host = testHost();
    const watched = await createEngine({ host, modules: [walker, replaying(save(), host.window)] });
    onTestFinished(() => watched.dispose());
    const frames = () => watched.get(Recorder).frames;
    watched.start();
    host.input.press('KeyD');
    host.clock.advance(5.5 / 60);
    await expect.poll(frames).toBe(6);
    await pause(20);
    expect(frames()).toBe(6);

    watched.get(Replay).speed = Infinity;
    host.clock.advance(0);
    expect(await watched.get(Replay).finished).toBeUndefined();
    expect(traceOf(watched)).toEqual(traceOf(engine));
  });
});

describe('a difference', () => {
  const nudge = (by: number) => (world: World) => world.query().first?.position.set(by, 0);

  async function idle(game = walker, overrides?: Binding[]) {
    const { engine, host, save } = await record(game, {}, overrides);
    engine.start();
    for (let frame = 0; frame < 20; frame++) host.clock.advance(3 / 60);
    return save();
  }

  it.each([
    [['transforms'], nudge(0.01)],
    [['transforms'], nudge(NaN)],
    [['random'], (_: World, dice: Random) => dice.next()],
    [['scene', 'transforms'], (world: World) => world.create()],
  ])('in %j is named, with its step and frame', async (parts, act) => {
    await expect(replayed(await idle(), { modules: [atStep(38, act)] })).rejects.toMatchObject({
      ...differs({ step: 38, frame: 13, parts }),
      message: expect.stringContaining(`at step 38 (frame 13), in ${parts.join(', ')}.`),
    });
  });

  it('in the last bits of a number is none', async () => {
    for (const [recorded, found] of [
      [0, -1e-16],
      [0.5, 0.5 - 1e-15],
      [1 / 2048, 1 / 2048 - 1e-17],
    ]) {
      const file = await idle(atStep(5, nudge(recorded)));
      const { engine } = await replayed(file, { modules: [atStep(5, nudge(found))] });
      expect(engine.get(World).query().first?.position.x).toBe(found);
    }
  });

  it("in a game's own state is found at the next hash", async () => {
    const scoring = (from: number) => {
      const probe = (recorder: Recorder): StateProbe => ({
        name: '__proto__',
        hash: (state) => state.text(recorder.steps < from ? 'low' : 'high'),
      });
      return withBindings(contribute(StateProbes).toResult(probe, [Recorder]));
    };
    const file = await idle(scoring(99), [bind(RecordingSettings).toValue({ hashEvery: 10 })]);
    await expect(replayed(file, { modules: [scoring(23)] })).rejects.toMatchObject({
      ...differs({ step: 30, parts: ['__proto__'] }),
      message: expect.stringContaining('The hash before was at step 20'),
    });
  });

  it('in what the game waits for is reported, and does not hang', async () => {
    const file = await idle();
    await expect(replayed(file, { scene: 'cave' })).rejects.toEqual(
      failure('replay-differs', 'waited for "scene cave #1"'),
    );
    const list = contribute(Systems).toAsyncResult(
      (store) => store.list().then(() => ({})),
      [SaveStore],
    );
    await expect(replayed(file, { modules: [withBindings(list)] })).rejects.toEqual(
      failure('replay-differs', 'list saves #1'),
    );

    const { engine, save } = await record();
    engine.step(4);
    await engine.get(Scenes).switchTo('cave');
    engine.step();
    await expect(replayed(save())).rejects.toMatchObject(differs({ step: 5, parts: ['timing'] }));
  });
});
