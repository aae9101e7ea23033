import { afterAll, beforeAll, describe, expect, it } from 'vitest';
import { launchChromium } from '../../../scripts/chromium.js';
import { bundleScript } from '../../support/bundle.js';
import { describeCorpus } from '../../support/corpus.js';
import { serveFiles } from '../../support/server.js';
import { steadyAdpcm, steadyWav } from './wav-files.js';

const files = {
  'index.html': '<!doctype html><script type="module" src="main.js"></script>',
  'steady.wav': steadyWav(5),
  'adpcm.wav': steadyAdpcm(20),
  'noise.ogg': 'not a sound',
};
const CENTRE = Math.SQRT1_2;
const errors: string[] = [];
let server, browser, page;

beforeAll(async () => {
  files['main.js'] = (await bundleScript('test/modules/audio/page.ts'))['main.js'];
  server = await serveFiles(files);
  browser = await launchChromium(['--autoplay-policy=document-user-activation-required']);
  page = await browser.newPage();
  page.on('pageerror', (error) => errors.push(error.message));
  await page.goto(server.url);
});
afterAll(async () => {
  await browser?.close();
  server?.close();
  expect(errors).toEqual([]);
});

function render(script: string) {
  const given = '{ audio, clock, world, made, ones, ramp, at, Camera, SoundSource }';
  return page.evaluate(`render(async (${given}) => { ${script} })`);
}

/** Compares a channel with a function of time, but for the moments of smoothing after a change. */
function expectCurve(
  channel: number[],
  expected: (time: number) => number,
  changes: number[] = [],
) {
  channel.forEach((sample, at) => {
    const time = at / 100;
    if (changes.some((change) => time > change - 0.005 && time < change + 0.035)) return;
    expect(sample, `at ${time} s`).toBeCloseTo(expected(time), 2.5);
  });
}

describe('what an OfflineAudioContext renders', () => {
  it('has the volume, the buses and an equal-power pan', async () => {
    const { left, right } = await render(`
      audio.master.volume = 0.5;
      const voice = audio.play(ones, { volume: 0.8, pan: 0.5, loop: true });
      at(0.5, () => { audio.effects.volume = 0.5; voice.pan = -1; });
      at(1, () => (voice.volume = 2));
      at(1.5, () => (audio.master.muted = true));`);
    const angle = (0.75 * Math.PI) / 2;
    const steps =
      (...levels: number[]) =>
      (time: number) =>
        levels[Math.floor(time * 2)];
    expectCurve(left, steps(0.4 * Math.cos(angle), 0.2, 0.5, 0), [0.5, 1, 1.5]);
    expectCurve(right, steps(0.4 * Math.sin(angle), 0, 0, 0), [0.5]);
  });

  it('has the pitch, holds its place in a pause, and ends', async () => {
    const { left, voices } = await render(`
      const voice = audio.play(ramp, { pitch: 0.5, pan: -1 });
      at(0.4, () => (voice.pitch = 2));
      at(0.6, () => (clock.paused = true));
      at(1, () => (clock.paused = false));`);
    const place = (time: number) => {
      if (time < 0.6) return Math.max(time / 2, 2 * time - 0.6);
      return time < 1 || time > 1.2 ? 0 : 2 * time - 1.4;
    };
    expectCurve(left, place, [0.6, 1, 1.2]);
    expect(voices).toBe(0);
  });

  it('loops between the points, and resumes within them', async () => {
    const { left } = await render(`
      const sound = made((time) => time, { loopStart: 0.205, loopEnd: 0.505 });
      const voice = audio.play(sound, { loop: true, pan: -1 });
      at(1, () => (voice.paused = true));
      at(1.2, () => (voice.paused = false));`);
    const place = (time: number) => (time < 0.505 ? time : 0.205 + ((time - 0.205) % 0.3));
    expectCurve(
      left,
      (time) => (time < 1 ? place(time) : time < 1.2 ? 0 : place(time - 0.2)),
      [1, 1.2],
    );
  });

  it('cross-fades music in straight lines', async () => {
    const { left, right } = await render(`
      audio.playMusic(ones, { fade: 0.5, pan: -1 });
      at(0.8, () => audio.playMusic(made(() => 1), { fade: 0.4, pan: 1 }));
      at(1.6, () => audio.stopMusic());`);
    const rise = (time: number) => Math.max(0, Math.min(1, (time - 0.8) / 0.4));
    expectCurve(left, (time) => Math.min(time / 0.5, 1 - rise(time)));
    expectCurve(right, (time) => (time < 1.6 ? rise(time) : 0), [1.6]);
  });

  it('keeps the sides of a stereo sound', async () => {
    const { left, right } = await render(`
      const samples = [0.2, -0.6].map((level) => new Float32Array(4410).fill(level));
      audio.play(audio.create({ samples }), { loop: true });`);
    expectCurve(left, () => 0.2);
    expectCurve(right, () => -0.6);
  });

  it('holds a fade in a pause', async () => {
    const { left } = await render(`
      audio.play(ones, { fade: 1, pan: -1, loop: true });
      at(0.4, () => (clock.paused = true));
      at(1, () => (clock.paused = false));`);
    expectCurve(
      left,
      (time) => (time < 0.4 ? time : time < 1 ? 0 : Math.min(time - 0.6, 1)),
      [0.4, 1],
    );
  });

  it('places a source by its distance and side, until its entity ends', async () => {
    const { left, right } = await render(`
      world.create().add(new Camera());
      const car = world.create();
      car.position.set(0, 0, -1);
      car.add(new SoundSource(ones, { loop: true, near: 2, far: 18 }));
      at(0.5, () => car.position.set(6, 0, -8));
      at(1.5, () => car.destroy());`);
    const heard = (side) => (time: number) =>
      time < 0.5 ? CENTRE : time < 1.5 ? 0.1 * side(0.4 * Math.PI) : 0;
    expectCurve(left, heard(Math.cos), [0.5, 1.5]);
    expectCurve(right, heard(Math.sin), [0.5, 1.5]);
  });

  it('names a file that the browser cannot decode', async () => {
    await expect(render(`await audio.load('noise.ogg')`)).rejects.toThrow(/noise\.ogg.*damaged/);
  });
});

describeCorpus('ogg', (corpus) => {
  it('plays Vorbis as the browser decodes it, twice over', async () => {
    files['guitar.ogg'] = corpus.read('Mysterious acoustic guitar.ogg');
    const { left } = await render(`
      const guitar = await audio.load('guitar.ogg');
      const voice = audio.play(guitar);
      at(0.9, () => voice.stop());
      at(1, () => audio.play(guitar));`);
    expect(Math.max(...left)).toBeGreaterThan(0.02);
    expect(left.slice(100, 190)).toEqual(
      left.slice(0, 90).map((sample) => expect.closeTo(sample, 3)),
    );
  });
});

it('streams music from the first gesture, holds it while hidden, and loads what it cannot stream', async () => {
  const fresh = await browser.newPage();
  fresh.on('pageerror', (error) => errors.push(error.message));
  const kinds: string[] = [];
  fresh.on(
    'request',
    (request) => request.url().endsWith('steady.wav') && kinds.push(request.resourceType()),
  );
  const report = fresh.waitForEvent('console', (message) => message.text().startsWith('locked'));
  await fresh.goto(`${server.url}?live`);
  expect((await report).text()).toBe('locked: true');

  const until = (code: string) => expect.poll(() => fresh.evaluate(code), { timeout: 20_000 });
  await fresh.keyboard.press('a');
  await until('game.level()').toBeCloseTo(0.5 * CENTRE, 2);
  expect(new Set(kinds)).toEqual(new Set(['media']));

  const hide = (value: boolean) =>
    fresh.evaluate(`Object.defineProperty(document, 'hidden', { value: ${value}, configurable: true });
      document.dispatchEvent(new Event('visibilitychange'))`);
  await hide(true);
  await until('game.context.state').toBe('suspended');
  await hide(false);
  await until('game.context.state').toBe('running');

  await fresh.evaluate(`void game.audio.playMusic('adpcm.wav', { volume: 0.5, fade: 0.1 })`);
  await until('game.level()').toBeCloseTo(0.25 * CENTRE, 2);
  await fresh.evaluate(`void game.audio.playMusic('noise.ogg')`);
  await until('JSON.stringify(game.host.log.errors)').toContain('noise.ogg');
  await fresh.evaluate('game.end()');
  expect(await fresh.evaluate('game.context.state')).toBe('closed');
});
