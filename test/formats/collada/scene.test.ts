import { expect, it } from 'vitest';
import { corners, load, near, placed, shift } from './build-collada.js';

it.each([
  ['X_UP', [0, 1, 0, -1, 0, 0, 0, 0, 1]],
  ['Y_UP', [1, 0, 0, 0, 1, 0, 0, 0, 1]],
  ['Z_UP', [1, 0, 0, 0, 0, -1, 0, 1, 0]],
])('turns %s and inches into Y up and metres, leaving nothing on the nodes', async (up, axes) => {
  const model = await load({ asset: `<unit meter="0.0254"/><up_axis>${up}</up_axis>` });
  expect(corners(model)).toEqual(near(axes.map((value) => value * 0.0254)));
  expect(model.nodes).toMatchObject([{ rotation: near([0, 0, 0, 1]), scale: near([1, 1, 1]) }]);
});

it.each([
  [
    '<translate>1 2 3</translate><rotate>0 0 2 90</rotate><scale>2 1 -1</scale>',
    [1, 4, 3, 0, 2, 3, 1, 2, 2],
  ],
  [`<matrix>${shift(5, 0, 0)}</matrix>`, [6, 0, 0, 5, 1, 0, 5, 0, 1]],
  ['<lookat>5 0 0 0 0 0 0 1 0</lookat>', [5, 0, -1, 5, 1, 0, 6, 0, 0]],
  ['<skew>45 0 1 0 1 0 0</skew>', [1, 0, 0, 1, 1, 0, 0, 0, 1]],
  ['<matrix>1 2 3 4 0 -1 5 6 7 0 1 8 0 0 0 1</matrix>', [5, 6, 15, 6, 5, 8, 7, 11, 9]],
  ['<matrix>1 2 3 0 0 1 5 0 -7 0 -9 0 0 0 0 1</matrix>', [1, 0, -7, 2, 1, 0, 3, 5, -9]],
])('applies %s', async (steps, expected) => {
  expect(corners(await load({ scene: `<node>${steps}${placed}</node>` }))).toEqual(near(expected));
});

it('keeps a mirror on the axis that the file has it on', async () => {
  const { nodes } = await load({
    asset: '<up_axis>Z_UP</up_axis>',
    scene: '<node><scale>1 2 -3</scale></node>',
  });
  expect(nodes[0]).toMatchObject({ scale: near([1, -3, 2]), rotation: near([0, 0, 0, 1]) });
});

it('copies instanced nodes, which share their mesh', async () => {
  const use = (x) => `<node><translate>${x} 0 0</translate><instance_node url="#part"/></node>`;
  const model = await load({ nodes: `<node id="part">${placed}</node>`, scene: use(10) + use(20) });
  expect(model.nodes.map(({ parent }) => parent)).toEqual([undefined, 0, undefined, 2]);
  expect(model.meshes).toHaveLength(1);
  expect([corners(model)[0], corners(model)[9]]).toEqual([11, 21]);
});

const camera = (lens) =>
  `<camera id="c"><optics><technique_common>${lens}</technique_common></optics></camera>`;

it.each([
  ['alone', '', 1],
  ['beside a mesh', placed, 2],
])('aims a camera %s down the file’s −Z', async (_, other, count) => {
  const { nodes, cameras } = await load({
    asset: '<unit meter="0.01"/><up_axis>Z_UP</up_axis>',
    cameras: camera(
      '<perspective><xfov>90</xfov><aspect_ratio>2</aspect_ratio><znear>10</znear><zfar>500</zfar></perspective>',
    ),
    scene: `<node><translate>0 0 100</translate><instance_camera url="#c"/>${other}</node>`,
  });
  expect(nodes).toHaveLength(count);
  expect(nodes[0].translation).toEqual(near([0, 1, 0]));
  expect(nodes.at(-1)).toMatchObject({
    camera: 0,
    rotation: near([-Math.SQRT1_2, 0, 0, Math.SQRT1_2]),
  });
  expect(cameras).toMatchObject([
    { fovY: expect.closeTo(2 * Math.atan(0.5)), aspect: 2, near: 0.1, far: 5 },
  ]);
});

it('reads orthographic cameras and lights, and warns of what it leaves out', async () => {
  const light = (id, body) =>
    `<light id="${id}"><technique_common>${body}</technique_common></light>`;
  const { cameras, lights, warnings } = await load({
    asset: '<unit meter="0.5"/>',
    cameras: camera('<orthographic><xmag>4</xmag><ymag>2</ymag></orthographic>'),
    lights:
      light('fill', '<ambient/>') +
      light(
        'spot',
        '<spot><color>4 0 0</color><quadratic_attenuation>0.25</quadratic_attenuation><falloff_angle>60</falloff_angle></spot>',
      ),
    physics_scenes: '<physics_scene/>',
    scene: `<node><instance_camera url="#c"/><instance_light url="#fill"/><instance_light url="#spot"/>
      <instance_geometry url="other.dae#g"/></node>`,
  });
  expect(cameras).toMatchObject([{ projection: 'orthographic', width: 4, height: 2 }]);
  expect(lights).toMatchObject([
    { color: [1, 0, 0], intensity: 2 * Math.PI, outerAngle: expect.closeTo(Math.PI / 6) },
  ]);
  expect(warnings).toEqual(
    ['physics', 'other.dae', 'fill'].map((word) => expect.stringContaining(word)),
  );
});
