import {
  Audio,
  audio,
  Camera,
  Camera2D,
  Clock,
  defineScene,
  sceneCamera2D,
  Scenes,
  SoundListener,
  SoundSource,
  sprites,
  World,
} from 'mortise';
import { expectDrawn, expectPlayed } from 'mortise/testing';
import { describe, expect, it, vi } from 'vitest';
import { bundleScript } from '../../support/bundle.js';
import { onDawn, onMock, type Game } from '../../support/engines.js';
import { failure } from '../../support/errors.js';
import { steadyWav } from './wav-files.js';

const files = { 'a.wav': steadyWav(1), 'b.ogg': 'OggS and more', 'page.wav': '<!doctype html>' };
const near = (value: number) => expect.closeTo(value, 5);

async function start(game: Game = {}, quiet = false) {
  const { engine, host } = await onMock({ modules: [audio], ...game }, { files, quiet });
  const sounds = engine.get(Audio);
  const make = (name: string) =>
    sounds.create({ name, samples: new Float32Array(8000), sampleRate: 8000 });
  const playing = () => host.audio.playing.map(({ name }) => name);
  const { played } = host.audio;
  return {
    engine,
    host,
    sounds,
    make,
    playing,
    played,
    second: make('second'),
    world: engine.get(World),
  };
}

describe('a voice', () => {
  it('is recorded, and ends on game time by its pitch', async () => {
    const { engine, sounds, played } = await start();
    const voice = sounds.play(await sounds.load('a.wav'), { volume: 0.5, pitch: 2, pan: -1 });
    expect(played).toMatchObject([
      { name: 'a.wav', bus: 'effects', volume: 0.5, pitch: 2, pan: -1 },
    ]);
    engine.step(29);
    expect(voice.playing).toBe(true);
    engine.step();
    expect([voice.playing, played[0].ended, sounds.voiceCount]).toEqual([false, true, 0]);
  });

  it('loops between its points, and fades in, across and out', async () => {
    const { engine, sounds, played } = await start();
    const sound = sounds.create({
      samples: new Float32Array(44_100),
      loopStart: 0.5,
      loopEnd: 0.9,
    });
    const voice = sounds.play(sound, { loop: true, fade: 2, volume: 0.8 });
    engine.step(60);
    expect(played[0]).toMatchObject({ position: near(0.6), volume: near(0.4) });
    voice.fadeTo(1, 1);
    engine.step(30);
    expect(voice.volume).toBeCloseTo(0.7);
    voice.stop(1);
    voice.volume = 1;
    engine.step(30);
    expect(played[0]).toMatchObject({ volume: near(0.35), ended: false });
    engine.step(30);
    expect(voice.playing).toBe(false);
  });

  it('follows its buses', async () => {
    const { engine, sounds, second, played, playing, make } = await start();
    const steps = sounds.createBus('steps', sounds.effects);
    [sounds.master.volume, sounds.effects.volume, steps.volume] = [0.5, 0.4, 0.1];
    sounds.play(second, { bus: steps });
    sounds.playMusic(make('theme'));
    expect(played).toMatchObject([{ volume: near(0.02), bus: 'steps' }, { volume: 0.5 }]);
    sounds.effects.muted = sounds.effects.paused = true;
    engine.step();
    expect(played).toMatchObject([
      { volume: 0, paused: true },
      { volume: 0.5, paused: false },
    ]);
    sounds.effects.stop();
    expect(playing()).toEqual(['theme']);
  });

  it('is held with the game, unlike music and what a menu plays', async () => {
    const { engine, sounds, second, make, playing, played } = await start();
    sounds.play(second, { fade: 1 });
    sounds.playMusic(make('theme'));
    engine.get(Clock).paused = true;
    sounds.play(make('click'));
    engine.step(120);
    expect(playing()).toEqual(['second', 'theme']);
    expect(played.map(({ paused }) => paused)).toEqual([true, false, false]);
    expect(played[0].volume).toBeCloseTo(1 / 60);
    engine.get(Clock).paused = false;
    engine.step(61);
    expect(playing()).toEqual(['theme']);
  });

  it('ends with the engine, after which none starts', async () => {
    const { engine, sounds, second, playing } = await start();
    sounds.play(second, { loop: true });
    await engine.dispose();
    expect([sounds.play(second).playing, playing()]).toEqual([false, []]);
  });

  it('runs on the Node host', async () => {
    const { engine } = await onDawn({ modules: [audio] }, { backend: 'null' });
    const sounds = engine.get(Audio);
    sounds.play(sounds.create({ samples: [0, 1, 0] }));
    expect(sounds.voiceCount).toBe(1);
    engine.step();
    expect(sounds.voiceCount).toBe(0);
  });

  it('refuses what makes no sense', async () => {
    const { sounds, second, world } = await start();
    const mistakes = [
      ...[
        { volume: NaN },
        { pitch: 0 },
        { pan: 2 },
        { fade: -1 },
        { near: 5, far: 5 },
        { bus: 'music' },
        { at: [1, 2] },
        { from: { x: 1 } },
        { at: { x: 0, y: 0 }, from: world.create() },
      ].map((options) => () => sounds.play(second, options as never)),
      ...[
        { samples: [] },
        { samples: [[1], [1, 2]] },
        { samples: [NaN] },
        { samples: [0], sampleRate: 1 },
        { samples: [0], loopEnd: 1 },
      ].map((given) => () => sounds.create(given)),
      () => sounds.play('a.wav' as never),
      () => (sounds.maxVoices = 0),
      () => (sounds.master.volume = -1),
      () => new SoundSource(second, { pitch: 100 }),
    ];
    for (const mistake of mistakes) expect(mistake).toThrow(failure('invalid-argument'));
    expect(() => sounds.play(second, { gain: 1 } as never)).toThrow(
      failure('unknown-name', 'gain'),
    );
    expect(sounds.voiceCount).toBe(0);
  });
});

describe('the voice limit', () => {
  it('takes the fading, then the quietest, then the oldest, and spares loops and music', async () => {
    const { sounds, make, playing } = await start();
    sounds.maxVoices = 4;
    sounds.playMusic(make('theme'));
    sounds.play(make('loop'), { loop: true, volume: 0.01 });
    sounds.play(make('old'));
    sounds.play(make('quiet'), { volume: 0.1 });
    sounds.play(make('fading'), { priority: 9 }).stop(1);
    for (const victim of ['fading', 'quiet', 'old']) {
      expect(playing()).toContain(victim);
      sounds.play(make('new'));
      expect(playing()).not.toContain(victim);
    }
    expect(sounds.play(make('minor'), { priority: -1 }).playing).toBe(false);
    sounds.maxVoices = 1;
    expect(sounds.play(make('shot')).playing).toBe(false);
    expect(playing()).toEqual(['theme', 'loop']);
    sounds.play(make('alarm'), { priority: 1 });
    expect(playing()).toEqual(['theme', 'alarm']);
  });
});

describe('music', () => {
  it('cross-fades, and is left alone if asked for again', async () => {
    const { engine, sounds, played, playing } = await start();
    expect(sounds.playMusic('a.wav')).toBe(sounds.playMusic('./a.wav'));
    sounds.playMusic('b.ogg', { fade: 1 });
    engine.step(15);
    expect(played).toMatchObject([
      { volume: near(0.75), music: true, loop: true },
      { volume: near(0.25) },
    ]);
    engine.step(45);
    expect(playing()).toEqual(['b.ogg']);
    sounds.stopMusic();
    expect(playing()).toEqual([]);
  });

  it('logs a missing file', async () => {
    const { host, sounds } = await start({}, true);
    const voice = sounds.playMusic('gone.ogg');
    await vi.waitFor(() => expect(voice.playing).toBe(false));
    expect(JSON.stringify(host.log.errors)).toContain('gone.ogg');
  });

  it('waits with loops for the first gesture, while stale one-shots are dropped', async () => {
    const { engine, host, sounds, make, played, playing } = await start();
    host.audio.state = 'locked';
    sounds.playMusic(make('replaced'));
    sounds.playMusic(make('theme'), { fade: 1 });
    sounds.play(make('hum'), { loop: true });
    sounds.play(make('stale'));
    engine.step(60);
    sounds.play(make('click'));
    engine.step(2);
    expect([sounds.locked, played]).toEqual([true, []]);
    host.audio.state = 'running';
    engine.step(31);
    expect(played[0].volume).toBeCloseTo(0.5);
    host.audio.state = 'hidden';
    expect(sounds.play(make('unheard')).playing).toBe(false);
    expect(playing()).toEqual(['theme', 'hum', 'click']);
  });
});

describe('positional sound', () => {
  it('follows its entity around a turning camera, and ends with it', async () => {
    const { engine, world, second, played } = await start();
    const [eye, car, horn] = [world.create(), world.create(), world.create()];
    eye.add(new Camera());
    horn.parent = car;
    const source = horn.add(new SoundSource(second, { loop: true, near: 2, far: 18 }));
    car.position.set(6, 0, -8);
    engine.step();
    expect(played).toMatchObject([{ volume: near(0.1), pan: near(0.6) }]);
    eye.rotation.setAxisAngle({ x: 0, y: 1, z: 0 }, -Math.PI / 2);
    source.pitch = source.volume = 2;
    engine.step();
    expect(played).toMatchObject([{ volume: near(0.2), pan: near(-0.8), pitch: 2 }]);
    source.replay();
    car.position.x = 100;
    engine.step();
    expect(played).toMatchObject([{ ended: true }, { volume: 0, pitch: 2, ended: false }]);
    car.destroy();
    expect(played[1].ended).toBe(true);
  });

  it("is heard from a listener, with the camera's sides unless it turns", async () => {
    const { engine, world, sounds, second, played } = await start();
    world.create().add(new Camera());
    const player = world.create();
    player.position.x = 50;
    player.angle = Math.PI;
    const listener = player.add(new SoundListener());
    sounds.play(second, { at: { x: 53, y: 0 } });
    engine.step();
    expect(played).toMatchObject([{ volume: 1, pan: near(1) }]);
    listener.turns = true;
    engine.step();
    expect(played[0].pan).toBeCloseTo(-1);
  });

  it('is heard in 2D from the view, and ends with the scene of its entity', async () => {
    const scenes = [
      defineScene({ name: 'plain' }),
      defineScene({ name: 'zoomed', bindings: sceneCamera2D({ zoom: 2 }) }),
    ];
    const { engine, world, sounds, second, played } = await start({
      modules: [{ name: 'game', needs: [audio, sprites], scenes }],
    });
    sounds.play(second, { at: { x: 600, y: 300 } });
    sounds.play(second, { from: world.create() });
    engine.step();
    expect(played).toMatchObject([
      { volume: 1, pan: 0.5 },
      { volume: 1, pan: -1 },
    ]);
    await engine.get(Scenes).switchTo('zoomed');
    engine.get(Camera2D).position = { x: 1100, y: 300 };
    engine.step();
    expect(played).toMatchObject([{ volume: near(0.25), pan: -1 }, { ended: true }]);
  });
});

it('is absent from the bundle of a game that does not use it', async () => {
  const [without, withSound] = await Promise.all(
    ['hello-sprite', 'shooter'].map(
      async (name) => (await bundleScript(`examples/${name}/main.ts`))['main.js'],
    ),
  );
  const traces = (code: unknown) =>
    ['AudioContext', 'WAVE', 'maxVoices'].filter((word) => String(code).includes(word));
  expect(traces(withSound)).toHaveLength(3);
  expect(traces(without)).toEqual([]);
});

it('refuses a web page as a sound, and an engine in place of the host that it checks', async () => {
  const { engine, sounds } = await start();
  await expect(sounds.load('page.wav')).rejects.toThrow(failure('file-invalid', /page\.wav.*HTML/));
  expect(() => expectPlayed(engine)).toThrow(failure('invalid-argument', 'a test host'));
  expect(() => expectDrawn(engine)).toThrow(failure('invalid-argument', 'a test host'));
});
