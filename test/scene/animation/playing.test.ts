import fc from 'fast-check';
import { Clock, Morphs } from 'mortise';
import { describe, expect, it } from 'vitest';
import { quatd } from 'wgpu-matrix';
import { failure } from '../../support/errors.js';
import { aboutZ, animating, clip, expectNear, track, valuesOf } from './support.js';

const slide = clip(
  'slide',
  track(
    0,
    'translation',
    [0, 2],
    [
      [0, 0, 0],
      [2, 0, 0],
    ],
  ),
);
const still = (name, node, x) => clip(name, track(node, 'translation', [0], [[x, 0, 0]]));

async function sampling(...tracks) {
  const { engine, animator, nodes } = await animating([clip('only', ...tracks)]);
  const at = (time, loop = 'clamp') => {
    animator.play(0, { time, loop, speed: 0 });
    engine.step();
    return nodes[0];
  };
  return { at, nodes };
}

describe('keys', () => {
  it('reach their own node and property, whichever tracks share their times', async () => {
    const along = (node, property, end, to) => track(node, property, [0, end], [[0, 0, 0], to]);
    const turning = (node, end, angle) =>
      track(node, 'rotation', [0, end], [aboutZ(0), aboutZ(angle)]);
    const { at, nodes } = await sampling(
      along(0, 'translation', 2, [2, 4, 6]),
      turning(0, 2, 1),
      along(1, 'translation', 4, [8, 0, 4]),
      along(2, 'scale', 2, [10, 12, 14]),
      turning(1, 4, 2.4),
      turning(2, 2, 0.2),
    );
    at(1);
    expectNear(valuesOf(nodes[0].position), [1, 2, 3]);
    expectNear(valuesOf(nodes[1].position), [2, 0, 1]);
    expectNear(valuesOf(nodes[2].scale), [5, 6, 7]);
    expectNear(
      nodes.slice(0, 3).map(({ angle }) => angle),
      [0.5, 0.6, 0.1],
    );
  });

  const xs = [
    [1, 0, 0],
    [3, 0, 0],
    [7, 0, 0],
    [0, 0, 0],
  ];
  it('hold before the first and after the last, and jump where two share a time', async () => {
    const { at } = await sampling(
      track(0, 'translation', [1, 2, 2, 3], xs),
      track(0, 'scale', [1, 2, 3, 4], xs, 'step'),
    );
    expect([0, 1.5, 2, 2.5, 3.5].map((time) => at(time).position.x)).toEqual([1, 2, 7, 3.5, 0]);
    expect([0, 1.99, 2, 3.99, 4].map((time) => at(time).scale.x)).toEqual([1, 1, 3, 7, 0]);
  });

  it('that are cubic follow their tangents: here exactly t³', async () => {
    const key = (t) => [3 * t * t, t ** 3, 3 * t * t].map((x) => [x, 0, 0]);
    const { at } = await sampling(
      track(0, 'translation', [0, 1, 3], [0, 1, 3].flatMap(key), 'cubic'),
    );
    for (const time of [0, 0.3, 1, 1.7, 3]) expect(at(time).position.x).toBeCloseTo(time ** 3, 5);
  });

  it('of rotation turn evenly and the short way, however near or far apart', async () => {
    const angles = [0, 1e-4, 0.05, 0.44, 0.9, 3.9, 3.9];
    const keys = angles.map((angle, index) =>
      aboutZ(angle).map((part) => (index % 2 ? -part : part)),
    );
    const { at } = await sampling(track(0, 'rotation', [...angles.keys()], keys));
    fc.assert(
      fc.property(fc.double({ min: 0, max: 5.999, noNaN: true }), (time) => {
        const key = Math.floor(time);
        const expected = aboutZ(angles[key] + (angles[key + 1] - angles[key]) * (time - key));
        const actual = valuesOf(at(time).rotation);
        expectNear(
          actual.map((part) => part * Math.sign(quatd.dot(actual, expected))),
          expected,
          2e-6,
        );
      }),
    );
  });

  it('drive morph weights, and one alone makes a clip of no length', async () => {
    const { at, nodes } = await sampling(track(0, 'weights', [0], [0.25, 0.5]));
    const morphs = nodes[0].add(new Morphs([0, 0], ['smile', 'blink']));
    for (const loop of ['repeat', 'clamp', 'pingPong']) {
      at(-3, loop);
      expect([morphs.get('smile'), morphs.get(1)]).toEqual([0.25, 0.5]);
    }
    expect(() => morphs.set('frown', 1)).toThrow(/"frown". Known: smile, blink/);
  });
});

it.each([
  ['repeat', [1.5, 0.5, 0.5, 0, 1.25]],
  ['clamp', [0, 0, 2, 2, 2]],
  ['pingPong', [0.5, 0.5, 1.5, 0, 1.25]],
])('a clip set to %s has a pose at any time', async (loop, expected) => {
  const { at } = await sampling(...slide.tracks);
  expect([-0.5, -3.5, 2.5, 4, 4e6 + 1.25].map((time) => at(time, loop).position.x)).toEqual(
    expected,
  );
});

describe('playing', () => {
  it('follows the clock and both speeds, backwards too, and finishes', async () => {
    const { engine, animator, nodes } = await animating([slide]);
    const playback = animator.play('slide', { loop: 'clamp', speed: -0.5 });
    animator.speed = 2;
    engine.step(30);
    expect([nodes[0].position.x, playback.finished]).toEqual([expect.closeTo(1.5), false]);
    engine.step(200);
    expect([nodes[0].position.x, playback.finished]).toEqual([0, true]);
    playback.speed = 0.5;
    engine.step(60);
    expect(nodes[0].position.x).toBeCloseTo(1);

    engine.get(Clock).paused = true;
    playback.time = 0.25;
    engine.step(5);
    expect(nodes[0].position.x).toBe(0.25);
  });

  it('cross-fades, even if asked at every update, and turns back in mid-fade', async () => {
    const { engine, animator, nodes } = await animating([
      still('left', 0, -10),
      still('right', 0, 10),
    ]);
    const ask = (name, steps) => {
      for (let step = 0; step < steps; step++) {
        animator.play(name, { fade: 1 });
        engine.step();
      }
      return nodes[0].position.x;
    };
    expectNear([ask('left', 30), ask('left', 30)], [-5, -10]);
    expectNear([ask('right', 15), ask('left', 30), ask('right', 60)], [-5, -7.5, 10]);
    expect(animator.layers[0].playbacks.map((one) => one.clip.name)).toEqual(['right']);
  });

  it('never lets the pose at rest show, however its fades interrupt each other', async () => {
    const { engine, animator, nodes } = await animating(
      ['a', 'b', 'c'].map((name) => still(name, 0, 10)),
    );
    const request = fc.record({
      clip: fc.nat(2),
      steps: fc.nat(12),
      options: fc.record(
        {
          fade: fc.constantFrom(0, 0.1, 0.3, 2),
          time: fc.constant(0),
          loop: fc.constantFrom('repeat', 'clamp'),
        },
        { requiredKeys: [] },
      ),
    });
    fc.assert(
      fc.property(fc.array(request), (requests) => {
        animator.stop();
        animator.blend('a', { weight: 0.7 });
        animator.blend('b', { weight: 0.3 });
        animator.blend('c', { weight: 0 });
        for (const { clip, steps, options } of requests) {
          animator.play(clip, options);
          engine.step(steps + 1);
          expect(nodes[0].position.x).toBeCloseTo(10, 5);
        }
      }),
    );
  });

  it('starts again with a cross-fade, and comes back with the usual options', async () => {
    const { engine, animator, nodes } = await animating([slide, still('idle', 0, 0)]);
    animator.play('slide', { time: 1, speed: 0 });
    engine.step();
    animator.play('slide', { time: 0, speed: 0, fade: 1 });
    engine.step(15);
    expect(nodes[0].position.x).toBeCloseTo(0.75);
    animator.play('idle', { fade: 1 });
    engine.step();
    expect(animator.play('slide', { fade: 1, time: undefined })).toMatchObject({
      speed: 1,
      weight: 1,
    });
    expect(animator.play('slide', { time: -0.5 }).timeInClip).toBe(1.5);
  });

  it('reports a speed of NaN, and goes on once it is mended', async () => {
    const { engine, host, animator, nodes } = await animating([slide], { quiet: true });
    const playback = animator.play('slide');
    playback.speed = NaN;
    engine.step();
    playback.speed = 1;
    engine.step(30);
    expect(nodes[0].position.x).toBeCloseTo(0.5);
    expect(host.log.errors[0].message).toMatch(/speed must be a finite number, not NaN/);
    expect(() => animator.play(0, { events: [{ name: 'late', time: 3 }] })).toThrow(
      /within the clip's 2 seconds/,
    );
  });

  it('leaves alone what no clip drives, and puts back what one no longer does', async () => {
    const { engine, animator, nodes } = await animating([
      still('first', 0, 5),
      still('second', 1, 6),
    ]);
    nodes[0].position.x = 1;
    const xs = () => (engine.step(), nodes.map(({ position }) => position.x));
    animator.play('first');
    expect(xs()).toEqual([5, 0, 0]);
    nodes[2].position.x = 9;
    animator.play('second');
    expect(xs()).toEqual([1, 6, 9]);
    animator.stop();
    expect(xs()).toEqual([1, 0, 9]);
  });

  it('does not touch the entity that takes the slot of a destroyed node', async () => {
    const { engine, world, animator, nodes } = await animating([still('tip', 2, 5)]);
    animator.play('tip');
    engine.step();
    nodes[2].destroy();
    const newcomer = world.create();
    engine.step();
    expect(newcomer.position.x).toBe(0);
  });
});

describe('layers', () => {
  it('average their clips by weight, and let the rest show through below a sum of 1', async () => {
    const turned = (name, angle) => clip(name, track(0, 'rotation', [0], [aboutZ(angle)]));
    const { engine, animator, nodes } = await animating([turned('a', 0.4), turned('b', 2)]);
    const angleFor = (a, b) => {
      animator.blend('a', { weight: a });
      animator.blend('b', { weight: b });
      engine.step();
      return nodes[0].angle;
    };
    expectNear(
      [angleFor(0.75, 0.25), angleFor(3, 1), angleFor(0.25, 0.25), angleFor(0, 0)],
      [0.8, 0.8, 0.6, 0],
    );
  });

  it('cover those below by their weight, within their mask', async () => {
    const all = (name, x) => clip(name, ...[0, 1, 2].map((node) => still('', node, x).tracks[0]));
    const { engine, animator, nodes } = await animating([all('walk', 4), all('wave', 8)]);
    animator.play('walk');
    const mask = animator.mask('b');
    mask[2] = 0.5;
    animator.addLayer({ mask, weight: 0.5 }).play('wave');
    engine.step();
    expect(nodes.map(({ position }) => position.x)).toEqual([4, 6, 5]);
    animator.removeLayer(animator.layers[1]);
    engine.step();
    expect(nodes[1].position.x).toBe(4);
  });

  it('that are additive add their change from the first key', async () => {
    const tilt = quatd.fromEuler(0.7, 0, 0, 'xyz');
    const pose = (name, times, xs, turns, sizes) =>
      clip(
        name,
        track(
          0,
          'translation',
          times,
          xs.map((x) => [x, 0, 0]),
        ),
        track(
          0,
          'rotation',
          times,
          turns.map((turn) => [...turn]),
        ),
        track(
          0,
          'scale',
          times,
          sizes.map((size) => [size, size, size]),
        ),
      );
    const lean = quatd.fromEuler(0, 0.3, 0, 'xyz');
    const { engine, animator, nodes } = await animating([
      pose('base', [0], [1], [tilt], [3]),
      pose('breathe', [0, 1], [10, 12], [lean, quatd.multiply(lean, aboutZ(1))], [2, 4]),
    ]);
    animator.play('base');
    animator.addLayer({ additive: true, weight: 0.5 }).play('breathe', { time: 1, loop: 'clamp' });
    engine.step();
    expectNear([nodes[0].position.x, nodes[0].scale.x], [2, 4.5]);
    expectNear(valuesOf(nodes[0].rotation), quatd.multiply(tilt, aboutZ(0.5)));
  });
});

describe('events', () => {
  const events = [
    { name: 'start', time: 0 },
    { name: 'step', time: 0.5 },
    { name: 'end', time: 2 },
  ];
  it.each([
    [{}, 'start step start end step start end step'],
    [{ loop: 'clamp' }, 'start step end'],
    [{ loop: 'clamp', speed: -1 }, 'end step start'],
    [{ loop: 'pingPong' }, 'start step end step start step'],
    [{ speed: -1, time: 0.7 }, 'step start end step start end step start end'],
    [{ speed: 0 }, ''],
  ])('come once for each pass, with %j', async (options, expected) => {
    const { engine, animator } = await animating([slide]);
    animator.play('slide', { events, ...options });
    const heard = Array.from({ length: 300 }, () => (engine.step(), [...animator.events]));
    expect(heard.flat().join(' ')).toBe(expected);
  });

  it('are all heard when one update passes several loops, and none from a clip that is leaving', async () => {
    const { engine, animator } = await animating([slide]);
    animator.play('slide', { events: [events[1]], speed: 360 });
    engine.step();
    expect([animator.events.length, animator.passed('step')]).toEqual([3, true]);
    animator.stop(1);
    engine.step();
    expect(animator.passed('step')).toBe(false);
  });
});

describe('root motion', () => {
  // The hips' parent is Z-up and in centimetres: its −Y is forwards, which is +Z.
  const stride = (name, length) =>
    clip(
      name,
      track(
        1,
        'translation',
        [0, 0.5, 1],
        [
          [0, 0, 90],
          [0, -length / 2, 100],
          [0, -length, 90],
        ],
      ),
    );
  async function walking(options = {}) {
    const started = await animating([stride('walk', 100), stride('run', 300)]);
    started.nodes[0].rotation.setAxisAngle({ x: 1, y: 0, z: 0 }, -Math.PI / 2);
    started.nodes[0].scale.set(0.01, 0.01, 0.01);
    started.animator.rootMotion = { node: 'b', ...options };
    return started;
  }

  it('moves the entity the way it faces, across loops, and keeps only the bob in the pose', async () => {
    const { engine, animator, root, nodes } = await walking();
    root.rotation.setAxisAngle({ x: 0, y: 1, z: 0 }, Math.PI / 2);
    root.scale.set(2, 2, 2);
    animator.play('walk');
    engine.step(210);
    expectNear(valuesOf(root.position), [7, 0, 0]);
    expectNear(valuesOf(nodes[1].position), [0, 0, 100], 1e-3);
  });

  it('is blended as the clips are, may run backwards, and can be left for physics to apply', async () => {
    const { engine, animator, root } = await walking({ moves: false });
    animator.blend('walk', { weight: 0.5, speed: -1 });
    animator.blend('run', { weight: 0.5 });
    for (let step = 0; step < 70; step++) {
      engine.step();
      expectNear(animator.travel, [0, 0, 1 / 60]);
    }
    expect(valuesOf(root.position)).toEqual([0, 0, 0]);
  });
});

it('says what is wrong with a clip, a name or an option', async () => {
  const { engine, host, animator } = await animating([slide], { quiet: true });
  expect(() => animator.play('Slide')).toThrow(
    failure('unknown-name', 'clip "Slide". Known: slide'),
  );
  expect(() => animator.play(0, { loop: true } as never)).toThrow(
    /loop must be repeat or clamp or pingPong/,
  );
  expect(() => animator.play(0, { fadeIn: 1 } as never)).toThrow(/"fadeIn". Known: .*fade/);
  expect(() => animator.mask('spine')).toThrow(/node "spine". Known: a, b, c/);
  expect(() => animator.addLayer({ mask: ['a', 'b', 'c'] as never })).toThrow(
    /as animator.mask\(\) gives/,
  );
  expect(() => animator.play(clip('short', track(0, 'scale', [0, 1], [1, 2, 3])))).toThrow(
    /Clip "short".*6 for 2 keys, not 3/,
  );
  expect(() => animator.play(clip('mixed', track(0, 'scale', [1, 0], Array(6).fill(1))))).toThrow(
    /never decreasing/,
  );
  animator.play(still('alien', 7, 0));
  engine.step(2);
  expect(host.log.errors.map(({ message }) => message)).toEqual([
    expect.stringMatching(/root#1.*"alien".*below the animator's 3, not 7/),
  ]);
});
