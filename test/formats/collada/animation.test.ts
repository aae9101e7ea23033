import { expect, it } from 'vitest';
import { animation, corners, load, near, placed, shift } from './build-collada.js';

const parts =
  '<translate sid="t">0 0 0</translate><rotate sid="r">0 0 1 0</rotate><scale sid="s">1 1 1</scale>';
const matrix = `<matrix sid="m">${shift(0, 0, 0)}</matrix>`;
const animate = (animations, steps = parts, more = {}) =>
  load({ animations, scene: `<node id="n.1">${steps}${placed}</node>`, ...more });
/** Where the vertex (1, 0, 0) is. */
const tip = (model, time, clip = 0) => corners(model, time, clip).slice(0, 3);
const track = (model, name) => model.clips[0].tracks.find(({ property }) => property === name);

it('joins nested channels with keys of their own into one clip, with shared times', async () => {
  const model = await animate(
    `<animation>${animation('n.1/t.X', '0 2', '0 4')}<animation>${animation('n.1/s.X', '1 3', '1 3')}</animation></animation>`,
  );
  expect(model.clips).toMatchObject([
    { duration: 3, tracks: [{ property: 'translation' }, { property: 'scale' }] },
  ]);
  expect(track(model, 'scale').times).toBe(track(model, 'translation').times);
  expect(tip(model, 1.5)).toEqual(near([4.5, 0, 0]));
});

it('turns the long way, and several times', async () => {
  const model = await animate(animation('n.1/r.ANGLE', '0 1', '0 720'));
  for (const time of [0.1, 0.25, 0.6]) {
    expect(tip(model, time)).toEqual(
      near([Math.cos(time * 4 * Math.PI), Math.sin(time * 4 * Math.PI), 0]),
    );
  }
});

it('follows the arc about a pivot', async () => {
  const model = await animate(
    animation('n.1/r.ANGLE', '0 1', '0 90'),
    `${parts}<translate>1 0 0</translate>`,
  );
  expect(tip(model, 1 / 3)).toEqual(near([Math.sqrt(3), 1, 0], 2));
});

it('steps, alone or beside a linear channel', async () => {
  const step = animation('n.1/t.X', '0 1', '0 5', { kind: 'STEP' });
  expect(track(await animate(step), 'translation').interpolation).toBe('step');
  const model = await animate(step + animation('n.1/t.Y', '0 2', '0 2'));
  expect([...tip(model, 0.999), ...tip(model, 1)]).toEqual(near([1, 0.999, 0, 6, 1, 0]));
});

it.each([
  ['BEZIER', ['0 0 0.1 1', '0.1 0 1 1'], 0.0719, 0.15625],
  ['BEZIER', ['0 1', '0 1'], 0.25, 0.15625],
  ['HERMITE', ['0 0', '3 0'], 0.5, 0.875],
])('follows a %s curve with the tangents %j', async (kind, tangents, time, value) => {
  const model = await animate(animation('n.1/t.Y', '0 1', '0 1', { kind, tangents }));
  expect(tip(model, time)[1]).toBeCloseTo(value, 2);
});

it.each(['(3)(1)', '(1)(3)', '(7)'])('sets the entry %s of a matrix', async (entry) => {
  expect(tip(await animate(animation(`n.1/m${entry}`, '0 1', '0 4'), matrix), 0.5)).toEqual(
    near([1, 2, 0]),
  );
});

it('scales through zero without a turn', async () => {
  const model = await animate(
    animation('n.1/s', '0 1 2', '1 1 1 0 0 0 -1 -1 1'),
    parts.replace('0 0 1 0', '0 0 1 90'),
  );
  expect([...tip(model, 0.5), ...tip(model, 1.5)]).toEqual(near([0, 0.5, 0, 0, -0.5, 0]));
  expect(track(model, 'rotation')).toBeUndefined();
});

it('keeps a mirror on one axis, and rotations on one side, through matrix keys', async () => {
  const keys = [0, 1, 2, 3, 4, 5, 6].map((angle) => {
    const [c, s] = [Math.cos(angle), Math.sin(angle)];
    return `${c} ${s} 0 0 ${s} ${-c} 0 0 0 0 1 0 0 0 0 1`;
  });
  const model = await animate(animation('n.1/m', '0 1 2 3 4 5 6', keys), matrix);
  expect([...track(model, 'scale').values]).toEqual(near(keys.flatMap(() => [1, -1, 1])));
  expect(track(model, 'rotation').values.at(-1)).toBeCloseTo(Math.cos(3));
  expect(tip(model, 3.5)).toEqual(near([Math.cos(3.5), Math.sin(3.5), 0]));
});

it('cuts clips out of the time line, each from 0', async () => {
  const clip = (name, span) =>
    `<animation_clip name="${name}" ${span}><instance_animation url="#all"/></animation_clip>`;
  const model = await animate(
    `<animation id="all">${animation('n.1/t.Y', '0 10', '0 10')}</animation>${animation('n.1/t.Z', '0 1', '0 1')}`,
    parts,
    { animation_clips: clip('walk', 'start="2" end="5"') + clip('run', 'start="6"') },
  );
  expect(model.clips).toMatchObject([
    { name: 'walk', duration: 3 },
    { name: 'run', duration: 4 },
  ]);
  expect([...tip(model, 1, 'walk'), ...tip(model, 0, 'run')]).toEqual(near([1, 3, 0, 1, 6, 0]));
  expect(model.warnings).toContain('Some animation is in no clip, and is ignored.');
});

it('plays one key, and keys before 0', async () => {
  expect(tip(await animate(animation('n.1/t.Y', '0', '3')), 0)).toEqual(near([1, 3, 0]));
  expect(tip(await animate(animation('n.1/t.Y', '-1 1', '0 4')), 1)).toEqual(near([1, 2, 0]));
});

it('warns of what it cannot animate', async () => {
  const { clips, warnings } = await animate(animation('lamp/color', '0 1', '0 1'));
  expect(clips).toEqual([]);
  expect(warnings).toContainEqual(expect.stringContaining('"lamp/color" is ignored'));
});
