import { expect, it } from 'vitest';
import { geometry, input, load, near, source, vertexOf } from './build-collada.js';

const bound = (target = 'paint', more = '') =>
  `<node><instance_geometry url="#g"><bind_material><technique_common>
    <instance_material symbol="m" target="#${target}">${more}</instance_material>
  </technique_common></bind_material></instance_geometry></node>`;
const picture = new Uint8Array([1, 171]);

function paint(slots, { params = '', shading = 'phong', extra = '', ...more } = {}) {
  const document = {
    images: '<image id="i"><init_from>wood.png</init_from></image>',
    effects: `<effect id="e"><profile_COMMON>${params}<technique><${shading}>${slots}</${shading}>${extra}</technique></profile_COMMON></effect>`,
    materials: `<material id="paint"><instance_effect url="#e"/></material>
      <material id="blue"><instance_effect url="#e"><setparam ref="tint"><float4>0 0 1 1</float4></setparam></instance_effect></material>`,
    scene: bound(),
    ...more,
  };
  return load(document, { 'wood.png': picture });
}
const texture = (slot, name = 'i') =>
  `<${slot}><texture texture="${name}" texcoord="UV"/></${slot}>`;

it('binds materials to each instance, and shares the vertices', async () => {
  const { meshes, materials } = await paint('<diffuse><param ref="tint"/></diffuse>', {
    params: '<newparam sid="tint"><float4>0.5 0 0 1</float4></newparam>',
    extra: '<extra><technique><double_sided>1</double_sided></technique></extra>',
    scene: bound() + bound('blue') + bound(),
  });
  expect(materials).toMatchObject([
    { baseColor: near([0.21404, 0, 0, 1]), doubleSided: true },
    { baseColor: [0, 0, 1, 1] },
  ]);
  expect(meshes.map(({ parts }) => parts[0].material)).toEqual([0, 1]);
  expect(meshes[0].parts[0].data).toBe(meshes[1].parts[0].data);
});

const sampler = (body) =>
  `<newparam sid="s"><sampler2D>${body}<wrap_s>CLAMP</wrap_s></sampler2D></newparam>`;
const direct = sampler('<instance_image url="#i"/>');

it.each([
  [
    '1.4',
    `<newparam sid="f"><surface><init_from>i</init_from></surface></newparam>${sampler('<source>f</source>')}`,
    '<init_from> wood.png </init_from>',
  ],
  ['1.5', direct, '<init_from><ref>wood.png</ref></init_from>'],
  ['1.5, embedded', direct, '<init_from><hex>01 AB</hex></init_from>'],
])('finds an image as in %s', async (_, params, image) => {
  const { images, materials } = await paint(texture('diffuse', 's'), {
    params,
    images: `<image id="i">${image}</image>`,
  });
  expect(images).toMatchObject([{ bytes: picture }]);
  expect(materials[0].baseColorMap).toMatchObject({
    image: 0,
    sampler: { addressModeU: 'clamp-to-edge', addressModeV: 'repeat' },
  });
});

it('maps a texture by the UV set that is bound to it', async () => {
  const sets = [1, 2].map((set) => input('TEXCOORD', 'uv', `offset="1" set="${set}"`)).join('');
  const body = `${source('uv', '0 0', 2)}<triangles material="m">${vertexOf('g')}${sets}<p>0 0 1 0 2 0</p></triangles>`;
  const { materials } = await paint(texture('emission'), {
    geometries: geometry('g', undefined, body),
    scene: bound('paint', '<bind_vertex_input semantic="UV" input_set="2"/>'),
  });
  expect(materials[0]).toMatchObject({ emissive: [1, 1, 1], emissiveMap: { uvSet: 1 } });
});

const clear = (mode, color, amount) =>
  `${color && `<transparent ${mode && `opaque="${mode}"`}><color>${color}</color></transparent>`}<transparency><float>${amount}</float></transparency>`;
const sketchUp = (version) =>
  `<contributor><authoring_tool>Google SketchUp ${version}</authoring_tool></contributor>`;

it.each([
  [clear('A_ONE', '0 0 0 0.5', 0.5), '', 0.25],
  [clear('A_ZERO', '0 0 0 0.5', 0.5), '', 0.75],
  [clear('RGB_ZERO', '0.2 0.2 0.2 1', 1), '', 0.8],
  [clear('RGB_ZERO', '1 1 1 1', 1), '', 1],
  [clear('', '1 1 1 1', 0), '', 1],
  [clear('', '', 0.3), '', 0.3],
  [clear('', '1 1 1 1', 0.3), sketchUp('6.4.112'), 0.7],
  [clear('', '1 1 1 1', 0.3), sketchUp('8.0'), 0.3],
  ['<diffuse><color>1 1 1 0.4</color></diffuse>', '', 0.4],
])('reads the opacity of %s %s', async (slots, asset, opacity) => {
  const [{ baseColor, alphaMode }] = (await paint(slots, { asset })).materials;
  expect([baseColor[3], alphaMode]).toEqual([
    expect.closeTo(opacity),
    opacity < 1 ? 'blend' : 'opaque',
  ]);
});

it('blends by the colour map, if that is also the transparency map', async () => {
  expect((await paint(texture('diffuse') + texture('transparent'))).materials[0].alphaMode).toBe(
    'blend',
  );
  expect((await paint(texture('transparent'))).warnings.join()).toContain('transparency map');
});

it('shows a constant material unlit, in its emission', async () => {
  const { materials } = await paint('<emission><color>0 1 0 1</color></emission>', {
    shading: 'constant',
  });
  expect(materials[0]).toMatchObject({ unlit: true, baseColor: [0, 1, 0, 1], emissive: [0, 0, 0] });
});
