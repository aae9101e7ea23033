import { AnimatedSprite, Clock, World } from 'mortise';
import { describe, expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { solid } from '../../support/pictures.js';
import { atlasesOnMock } from './support.js';

const clips = {
  even: { frames: [0, 1, 2] },
  uneven: { frames: [3, 2, 1], durations: [0.1, 0.3, 0.2] },
  twice: { frames: [0, 1], passes: 2 },
  still: { frames: [3] },
};
const events = [0, 1, 2].map((frame) => ({ name: 'abc'[frame], frame }));

async function start(step = 0.1) {
  const { atlases, textures, engine } = await atlasesOnMock();
  const sheet = textures.create(solid([0, 0, 0, 0], 4, 1));
  const atlas = await atlases.grid(sheet, { frameWidth: 1, frameHeight: 1, clips });
  const clock = Object.assign(engine.get(Clock), { step, maxCatchUp: step * 2 });
  const sprite = engine.get(World).create().add(new AnimatedSprite(atlas)) as AnimatedSprite;
  /** The frame now and after each update, with a full stop once it has finished. */
  const watch = (count) =>
    Array.from({ length: count }, (_, at) => {
      if (at > 0) engine.step();
      return sprite.frame.name + (sprite.finished ? '.' : '');
    }).join('');
  const listen = (count) =>
    Array.from({ length: count }, () => (engine.step(), sprite.events.join('')));
  return { engine, clock, atlas, sprite, watch, listen };
}

describe('AnimatedSprite', () => {
  it.each([
    ['even', {}, '01201201'],
    ['uneven', {}, '32221132'],
    ['even', { loop: 'clamp' }, '0122.2.2.2.2.'],
    ['even', { loop: 'pingPong' }, '01210121'],
    ['uneven', { loop: 'pingPong' }, '32221122'],
    ['even', { loop: 'pingPong', passes: 1 }, '0122.2.2.2.2.'],
    ['even', { loop: 'pingPong', passes: 3 }, '01210122.'],
    ['twice', {}, '01011.1.1.1.'],
    ['twice', { loop: 'repeat' }, '01010101'],
    ['still', { loop: 'pingPong' }, '33333333'],
    ['even', { speed: 0.5, time: 0.1 }, '11220011'],
    ['even', { speed: -1 }, '21021021'],
    ['even', { speed: -1, loop: 'clamp' }, '2100.0.0.0.0.'],
  ])('plays %s with %j as %s', async (clip, options, expected) => {
    const { sprite, watch } = await start();
    sprite.play(clip, options as never);
    expect(watch(8)).toBe(expected);
  });

  it('gives each frame the same number of sixtieths, for a long time', async () => {
    const { sprite, watch } = await start(1 / 60);
    sprite.play('even');
    expect(watch(720)).toBe('000000111111222222'.repeat(40));
  });

  it('goes on when told to play the same clip, and starts again when given a time', async () => {
    const { sprite, engine, watch } = await start();
    sprite.play('even', { loop: 'clamp' });
    engine.step();
    expect(sprite.play('even', { loop: 'clamp' }).index).toBe(1);
    expect(watch(3)).toBe('122.');
    sprite.play('even', { time: 0 });
    expect(watch(2)).toBe('01');
    sprite.stop();
    expect(watch(2)).toBe('11');
  });

  it('follows its own speed and pause, and the clock', async () => {
    const { sprite, clock, watch } = await start();
    const playback = sprite.play('even');
    sprite.speed = 2;
    expect(watch(3)).toBe('021');
    sprite.paused = true;
    expect(watch(2)).toBe('11');
    sprite.paused = false;
    clock.paused = true;
    playback.time = 0.25;
    expect(watch(2)).toBe('22');
  });

  it.each([
    [{}, ['a', 'b', '', 'c', '', 'a', '']],
    [{ loop: 'clamp' }, ['a', 'b', '', 'c', '', '', '']],
    [{ speed: -1 }, ['c', 'b', '', 'a', '', 'c', '']],
    [{ loop: 'pingPong' }, ['a', 'b', '', 'c', '', 'b', '']],
  ])('raises an event once as its frame comes up, with %j', async (options, expected) => {
    const { sprite, listen } = await start(0.05);
    sprite.play('even', { ...options, events } as never);
    expect(listen(7)).toEqual(expected);
  });

  it('misses nothing in a step of many cycles', async () => {
    const { sprite, listen } = await start(0.95);
    sprite.play('even', { loop: 'pingPong', events });
    expect(listen(1)).toEqual(['aaabbbbbcc']);
    expect(sprite.frame.name).toBe('1');
    sprite.play('uneven', { loop: 'clamp', events });
    expect(sprite.passed('c')).toBe(true);
    expect(listen(2)).toEqual(['abc', '']);
    expect([sprite.finished, sprite.passed('c')]).toEqual([true, false]);
    sprite.play('even', { speed: 3e6, events });
    expect(listen(1)[0]).toHaveLength(300);
  });

  it('plays a clip of your own, and says what is wrong with one', async () => {
    const { sprite, atlas, watch } = await start();
    const clip = { name: 'own', frames: [atlas.frame(3), atlas.frame(1)], durations: [0.2, 0.1] };
    sprite.play(clip);
    expect(watch(4)).toBe('3313');
    const refuses = (choice, options, code, text) =>
      expect(() => sprite.play(choice, options)).toThrow(failure(code, text));
    refuses({ ...clip, durations: [0, 0] }, {}, 'invalid-argument', 'durations of clip "own"');
    refuses({ ...clip, frames: ['a', 'b'] }, {}, 'invalid-argument', 'atlas.frame()');
    refuses('run', {}, 'unknown-name', 'even, uneven');
    refuses('even', { loop: 'once' }, 'invalid-argument', 'clamp');
    refuses('still', { events }, 'invalid-argument', '1 frames');
    expect(() => new AnimatedSprite(Promise.resolve() as never)).toThrow(
      failure('invalid-argument', 'Promise'),
    );
  });
});
