import { DirectionalLight, Mesh, PbrEffect } from 'mortise';
import { expect, it } from 'vitest';
import { mat4, vec4 } from 'wgpu-matrix';
import { expectColor, pixelAt } from '../../support/pictures.js';
import { quad } from '../../support/stage.js';
import { BLACK, hlslStage, materialOf, probingStage, range, TECHNIQUE } from './support.js';

const GLOBALS = `
  struct Lamp { float3 Color; bool On; float2x3 Shape; int Steps[2]; };
  bool Flag = true; bool3 Flags = { true, false, true }; int Count = -3; uint2 Big = { 0xffffffff, 2 };
  half Scalars[3] = { 1, 2, 3 }; float2 Grid[2][2] = { 1, 2, 3, 4, 5, 6, 7, 8 };
  Lamp Lamps[2] = { { 1, 2, 3, false, 4, 5, 6, 7, 8, 9, 10, 11 }, { 21, 22, 23, true, 24, 25, 26, 27, 28, 29, 30, 31 } };
  cbuffer Packed : register(b3) {
    float3 Later : packoffset(c1) = { 1, 2, 3 };
    float Beside : packoffset(c1.w) = 4;
    row_major float3x2 Tall : packoffset(c2) = { 1, 2, 3, 4, 5, 6 };
  };
  shared const float4x3 Bones[2] : register(vs, c20);
  int Which;`;

it('reads every kind of parameter, at its initial value and once it is set', async () => {
  const stage = await probingStage();
  const cases = {
    'float4(Flag, Flags)': [
      [1, 1, 0, 1],
      [0, 0, 1, 1],
    ],
    'float4(Count + 10, Big >> 24, Big.y)': [
      [7, 255, 0, 2],
      [3, 128, 0, 9],
    ],
    'float4(Scalars[Which], Scalars[2], Grid[1][Which])': [
      [1, 3, 5, 6],
      [41, 3, 52, 53],
    ],
    'float4(Lamps[Which].Color, Lamps[Which].On)': [
      [1, 2, 3, 0],
      [61, 62, 63, 0],
    ],
    'float4(Lamps[Which].Shape[1], Lamps[Which].Steps[Which])': [
      [7, 8, 9, 10],
      [73, 74, 75, 81],
    ],
    'float4(Later, Beside)': [
      [1, 2, 3, 4],
      [1, 2, 3, 90],
    ],
    'float4(mul(float3(1, 0, 2), Tall), Tall._21_32)': [
      [11, 14, 3, 6],
      [38, 41, 12, 15],
    ],
    'float4(mul(float4(1, 2, 3, 1), Bones[Which]), 0)': [
      [0, 0, 0, 0],
      [11, 22, 33, 0],
    ],
  };
  const material = stage.probeMaterial(GLOBALS, Object.keys(cases));
  const shown = () => stage.row(material, 8);
  expect(await shown()).toEqual(Object.values(cases).map(([initial]) => initial));
  for (const [name, value] of Object.entries({
    Flag: false,
    Flags: [false, true, true],
    Count: -7,
    Big: [2 ** 31, 9],
    Scalars: [40, 41],
    'Grid[1]': [50, 51, 52, 53],
    'Lamps[1].Color': [61, 62, 63],
    'Lamps[1].On': false,
    'Lamps[1].Shape': range(6, 70),
    'Lamps[1].Steps': [80, 81],
    Beside: 90,
    Tall: range(6, 10),
    'Bones[1]': mat4.translation([10, 20, 30]),
    Which: 1,
  })) {
    material.set(name, value);
  }
  expect(await shown()).toEqual(Object.values(cases).map(([, set]) => set));
});

it('lets a shader change its own copy of a parameter, and a static start from one', async () => {
  const { expectValues } = await probingStage();
  const globals = `float2 Gain = 1; static float Twice = Gain.x * 2;
    float bump() { Gain.y += 5; return Gain.y; }`;
  await expectValues(globals, { 'bump() + bump()': 23, Twice: 6, 'Gain.y': 4 }, { Gain: [3, 4] });
});

it('lists semantics and annotations', () => {
  const { effect } = materialOf(`
    float3 Tint : Diffuse < string UIName = "Ti" "nt"; float2 Range = { 0, 1 + 1 }; bool Hidden = true; >;
    texture Map < string Files[] = { "a.dds", "b.dds" }; >;
    float4 PS() : COLOR { return 1; }
    technique Main < int Order = 2; > { pass First < string Script = "Draw"; > { PixelShader = compile ps_2_0 PS(); } }`);
  expect(effect.globals).toEqual([
    {
      name: 'Tint',
      type: 'float3',
      semantic: 'DIFFUSE',
      annotations: { UIName: 'Tint', Range: [0, 2], Hidden: true },
    },
    { name: 'Map', type: 'texture', annotations: { Files: ['a.dds', 'b.dds'] } },
  ]);
  expect(effect.techniques).toMatchObject([
    { annotations: { Order: 2 }, passes: [{ name: 'First', annotations: { Script: 'Draw' } }] },
  ]);
});

it('fills each standard semantic from the scene, unless it is set', async () => {
  const { expectValues } = await probingStage();
  const world = mat4.scale(mat4.rotateY(mat4.translation([0.3, -0.2, 0.1]), 0.7), [1, 2, 0.5]);
  const view = mat4.lookAt([1, 0.5, 2], [0, 0, 0], [0, 1, 0]);
  const projection = mat4.perspective(1.2, 1.5, 1, 5);
  const plain = {
    World: world,
    View: view,
    Projection: projection,
    WorldView: mat4.multiply(view, world),
    ViewProjection: mat4.multiply(projection, view),
    WorldViewProjection: mat4.multiply(projection, mat4.multiply(view, world)),
  };
  const all = Object.entries(plain).flatMap(([name, matrix]) => [
    [name, matrix],
    [`${name}Inverse`, mat4.inverse(matrix)],
    [`${name}Transpose`, mat4.transpose(matrix)],
    [`${name}InverseTranspose`, mat4.transpose(mat4.inverse(matrix))],
  ]);
  const shown = (matrix) =>
    [...vec4.transformMat4([0.4, -0.7, 0.9, 1], matrix)].map((one) => one * 20 + 128);
  const show = (name) => `mul(float4(0.4, -0.7, 0.9, 1), ${name}) * 20 + 128`;
  await expectValues(
    `${all.map(([name]) => `float4x4 ${name} : ${name};`).join('\n')}
     float3x3 Turn : WORLD; float4x4 Own : VIEW; float3 Eye : CAMERAPOSITION; float2 Size : VIEWPORTPIXELSIZE;`,
    {
      ...Object.fromEntries(all.map(([name, matrix]) => [show(name), shown(matrix)])),
      [show('Own')]: shown(world),
      'float4(Turn[2] * 100, 0)': [50 * Math.sin(0.7), 0, 50 * Math.cos(0.7), 0],
      'float4(Eye * 10, 0)': [10, 5, 20, 0],
      'Size.xyxy': [28, 1, 28, 1],
    },
    { Own: world },
    { world, view, projection, tolerance: 0.1 },
  );
});

it('gives each instance of one draw its own world, in both stages', async () => {
  const stage = await hlslStage();
  const source = `float4x4 Transform; float4x4 World : WORLD;
    float4 VS(float4 p : POSITION) : POSITION { return mul(p, Transform); }
    float4 PS() : COLOR { return float4(World._41_42 + 0.5, 1, 1); } ${TECHNIQUE}`;
  const material = materialOf(source, {}, { semantics: { Transform: 'WorldViewProjection' } });
  const mesh = new Mesh(quad(0.4));
  stage.show(mesh, material, [-0.5, 0.5, 0]);
  stage.show(mesh, material, [0.5, -0.3, 0]);
  const picture = await stage.picture();
  expect(stage.renderer.stats).toMatchObject({ objects: 2, draws: 1 });
  expectColor(pixelAt(picture, 8, 8), [0, 255, 255, 255]);
  expectColor(pixelAt(picture, 24, 21), [255, 51, 255, 255]);
  expect(pixelAt(picture, 16, 16)).toEqual(BLACK);
});

it('casts the shadow of its own vertices, without the pixels that it drops', async () => {
  const stage = await hlslStage();
  stage.environment.intensity = 0;
  stage.place(new DirectionalLight({ intensity: 3, castsShadows: true }), [0, 4, 4], [0, 0, 0]);
  stage.show(quad(), new PbrEffect());
  const caster = materialOf(`float4x4 W : WORLD, V : VIEW, P : PROJECTION;
    void VS(inout float4 p : POSITION, inout float2 uv : TEXCOORD0) { p = mul(mul(mul(p * float4(1, 0.5, 1, 1), W), V), P); }
    float4 PS(float2 uv : TEXCOORD0) : COLOR { clip(uv.x - 0.5); return 1; } ${TECHNIQUE}`);
  stage.show(quad(1), caster, [0, 0.5, 1]);
  const picture = await stage.picture();
  const isLit = ([x, y]) => pixelAt(picture, x, y)[1] > 100;
  expect(
    [
      [20, 24],
      [12, 24],
      [20, 30],
    ].map(isLit),
  ).toEqual([false, true, true]);
});
