import { expect, it } from 'vitest';
import { animation, corners, geometry, load, morph, near, shift, skin } from './build-collada.js';

const skinned = (root = '') =>
  `<node><translate>50 0 0</translate><instance_controller url="#skin">${root && `<skeleton>#${root}</skeleton>`}</instance_controller></node>`;
const bone = (id, x, sid = 'bone') =>
  `<node id="${id}" sid="${sid}" type="JOINT"><translate>${x} 0 0</translate></node>`;

it('takes an absent bind shape as identity, and ignores the mesh’s node', async () => {
  const model = await load({ controllers: skin(), scene: skinned() + bone('b', 2) });
  expect(corners(model)).toEqual(near([3, 0, 0, 2, 1, 0, 2, 0, 1]));
});

it('gives Z-up and Y-up twins the same animated positions', async () => {
  const twin = (asset, point, up) =>
    load({
      asset,
      geometries: geometry('g', [point(1, 2, 3), point(4, 0, 1), point(0, 5, 2)]),
      controllers: skin({ shape: shift(...point(0, 1, 2)), binds: shift(...point(-1, -2, -3)) }),
      animations:
        animation('b/turn.ANGLE', '0 1', '0 90') +
        animation('b/move', '0 1', [point(1, 2, 3), point(1, 4, 5)]),
      scene: `<node id="b" sid="bone"><translate sid="move">${point(1, 2, 3).join(' ')}</translate><rotate sid="turn">${up} 0</rotate></node>${skinned('b')}`,
    });
  const y = await twin('', (...xyz) => xyz, '0 1 0');
  const z = await twin(
    '<unit meter="0.01"/><up_axis>Z_UP</up_axis>',
    (a, b, c) => [a * 100, -c * 100, b * 100],
    '0 0 1',
  );
  expect(corners(y, 1).slice(0, 3)).toEqual(near([3, 5, 5]));
  for (const time of [0, 0.3, 1]) expect(corners(z, time)).toEqual(near(corners(y, time)));
  expect(z.nodes[0].translation).toEqual(near(y.nodes[0].translation));
});

it('finds joints under the skeleton, or by id', async () => {
  const scene = bone('a', 1) + bone('b', 2) + bone('c', 3, 'a');
  const joints = async (options, root) =>
    (await load({ controllers: skin(options), scene: scene + skinned(root) })).skins[0].joints;
  expect(await joints({}, 'b')).toEqual([1]);
  expect(await joints({ names: 'a' })).toEqual([2]);
  expect(await joints({ names: 'a', kind: 'IDREF_array' })).toEqual([0]);
});

it('gives each instanced character its own skeleton', async () => {
  const { skins } = await load({
    controllers: skin(),
    nodes: `<node id="hero">${skinned('b')}${bone('b', 0)}</node>`,
    scene: '<node><instance_node url="#hero"/><instance_node url="#hero"/></node>',
  });
  expect(skins.map(({ joints }) => joints)).toEqual([[3], [6]]);
});

it('holds joint −1 and vertices with no weight in the bind shape, and normalises', async () => {
  const controllers = skin({
    shape: shift(0, 1, 0),
    weights: '3 0',
    counts: '2 1 1',
    pairs: '0 0 -1 0 0 1 0 0',
  });
  const model = await load({ controllers, scene: bone('b', 4) + skinned() });
  expect(corners(model)).toEqual(near([3, 1, 0, 0, 2, 0, 4, 1, 1]));
});

it('keeps the four largest weights, and warns of that and of missing joints', async () => {
  const controllers = skin({
    names: 'bone b c d e',
    binds: Array(5).fill(shift(0, 0, 0)),
    weights: '1 2 3 4 11',
    counts: '5 0 0',
    pairs: '0 0 1 1 2 2 3 3 4 4',
  });
  const { meshes, warnings } = await load({ controllers, scene: bone('root', 0) + skinned() });
  expect([...meshes[0].parts[0].data.attributes.weights.slice(0, 4)]).toEqual(
    near([0.55, 0.2, 0.15, 0.1]),
  );
  expect(warnings.join()).toMatch(/over four bones.*joint "b"/);
});

it('turns faces over with a mirrored bind shape', async () => {
  const controllers = skin({ shape: '-1 0 0 0 0 1 0 0 0 0 1 0 0 0 0 1' });
  const model = await load({ controllers, scene: bone('b', 0) + skinned() });
  expect(corners(model)).toEqual(near([0, 0, 1, 0, 1, 0, -1, 0, 0]));
});

it.each([
  ['NORMALIZED', 'mix(0)', 2, 3],
  ['RELATIVE', 'mix-array(0)', 2.5, 4],
])('animates a %s morph under a skin', async (method, target, atRest, atEnd) => {
  const model = await load({
    geometries: geometry('g') + geometry('smile', '3 0 0 0 1 0 0 0 1'),
    controllers: morph(method) + skin({ of: 'morph', shape: shift(7, 0, 0) }),
    animations: animation(target, '0 1', '0 1'),
    scene: bone('b', 0) + skinned(),
  });
  expect(model.meshes[0].targets).toEqual(['smile']);
  expect([corners(model)[0], corners(model, 1)[0]]).toEqual(near([7 + atRest, 7 + atEnd]));
});
