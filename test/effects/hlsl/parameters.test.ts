import { Mesh, MeshInstance, ShaderMaterial } from 'mortise';
import { compileHlsl, effectFromCompiled, hlslEffect } from 'mortise/hlsl';
import { expect, it } from 'vitest';
import { mat3, mat4 } from 'wgpu-matrix';
import { failure } from '../../support/errors.js';
import { ASSEMBLY, CHOICES, materialOf, pixelOnly } from './support.js';

const withGlobals = (globals: string) => materialOf(pixelOnly(globals, 'return 1;'));
const read = (material: ShaderMaterial, name: string) => [...(material.get(name) as Float32Array)];
const count = (length: number, from = 1) => Array.from({ length }, (_, at) => from + at);
/** A matrix's HLSL rows, without padding. */
const rowsOf = (material: ShaderMaterial, name: string, rows: number, columns: number) =>
  count(rows, 0).flatMap((row) => read(material, name).slice(row * 4, row * 4 + columns));

it('finds parameters by name, by semantic in any case, and by item', () => {
  const material = withGlobals(`float Gain : Level = 2; float Level = 3; float __proto__ = 4;
    struct Lamp { float3 Color; float Weights[2]; }; Lamp Lamps[2]; float2 Taps[3] : KERNEL;`);
  const values = ['Gain', 'Level', 'LEVEL', 'level', '__proto__'].map((one) => material.get(one));
  expect(values).toEqual([2, 3, 2, 2, 4]);
  material.set('kernel', count(6)).set('Taps[1]', [8, 9]).set('Lamps[1].Weights[1]', 7);
  expect(count(3, 0).map((at) => read(material, `Taps[${at}]`))).toEqual([
    [1, 2],
    [8, 9],
    [5, 6],
  ]);
  expect([0, 1].map((at) => material.get(`Lamps[${at}].Weights[1]`))).toEqual([0, 7]);
  for (const name of ['gain', 'Taps[3]', 'Gain[0]', 'constructor']) {
    expect(() => material.set(name, 1)).toThrow(failure('unknown-name', 'Gain, Level'));
  }
});

it.each([
  [4, 4],
  [4, 3],
  [3, 4],
  [3, 3],
  [4, 2],
  [2, 2],
  [4, 1],
])('gives a float%ix%i the top left of a 4×4, or its own rows', (rows, columns) => {
  const material = withGlobals(`float${rows}x${columns} M; float After = 5;`);
  const topLeft = count(rows, 0).flatMap((row) => count(columns, row * 4 + 1));
  expect(rowsOf(material.set('M', count(16)), 'M', rows, columns)).toEqual(topLeft);
  const own = count(rows * columns, 20);
  expect(rowsOf(material.set('M', own), 'M', rows, columns)).toEqual(own);
  expect(material.get('After')).toBe(5);
  expect(() => material.set('M', 1)).toThrow(failure('invalid-argument', '"M" of effect "fx"'));
  expect(() => material.set('M', count(17))).toThrow(failure('invalid-argument', '16 numbers'));
});

it('takes a wgpu-matrix 3×3, and tells lists of 4×4s from lists of 4×3s', () => {
  const material = withGlobals('float3x3 N; float4x3 Bones[4];');
  const turn = mat3.create(...(count(9) as []));
  expect(rowsOf(material.set('N', turn), 'N', 3, 3)).toEqual(count(9));

  // Three 4×4s have as many numbers as the whole array.
  for (const length of [1, 3, 4]) {
    const bones = count(length).flatMap((x) => [...mat4.translation([x, length, 0])]);
    material.set('Bones', bones);
    const last = rowsOf(material, `Bones[${length - 1}]`, 4, 3);
    expect(last).toEqual([1, 0, 0, 0, 1, 0, 0, 0, 1, length, length, 0]);
  }
  material.set('Bones', Float32Array.from(count(48)));
  expect(rowsOf(material, 'Bones[3]', 4, 3)).toEqual(count(12, 37));
  expect(() => material.set('Bones', count(80))).toThrow(failure('invalid-argument', 'up to 4'));
});

it('takes booleans, and samplers over their declared state', () => {
  const material = materialOf(
    pixelOnly(
      `bool On = true; bool Each[2]; texture T;
       sampler S = sampler_state { Texture = <T>; AddressU = Mirror; };`,
      'return On && Each[1] ? tex2D(S, uv) : 0;',
    ),
  );
  material.set('Each', [false, true]);
  expect(['On', 'Each[0]', 'Each[1]'].map((one) => material.get(one))).toEqual([true, false, true]);
  expect(material.set('S', 'pointClamp').get('S')).toBe('pointClamp');
  expect(material.set('S', undefined).get('S')).toMatchObject({ addressModeU: 'mirror-repeat' });
});

it('refuses a variant that has no shaders, when it is set or else when it is drawn', () => {
  expect(() => materialOf(CHOICES, { Index: 2 })).toThrow(
    failure('invalid-argument', '"Index" of effect "fx" must be one of 0, 1, not 2'),
  );
  const material = materialOf(`${CHOICES} ${pixelOnly('', 'return Index;')}`, { Index: 2 });
  expect(() => material.passes).toThrow(failure('invalid-argument', 'no shaders for Index = 2'));
  material.technique = 'Main';
  expect(material.passes).toHaveLength(1);
});

it('starts on the first usable technique, and says why another is not', () => {
  const material = materialOf(`${ASSEMBLY}\n${CHOICES}`);
  expect(material.technique).toBe('Chosen');
  expect(() => (material.technique = 'Old')).toThrow(
    failure('shader-invalid', /technique "Old"\.\nfx\.fx:1:\d+: .*as[ms]/i),
  );
  expect(material.technique).toBe('Chosen');
  expect(() => materialOf(ASSEMBLY)).toThrow(
    failure('shader-invalid', /no technique.*\nfx\.fx:1:/),
  );
});

it('describes itself, the same after a trip through JSON', () => {
  const source = `float Gain : Level <string UIName = "How much"; float UIMax = 4;> = 2;
    float4 PS() : COLOR { return Gain; }
    technique T <int Cost = 3;> { pass P <bool Last = true;> { PixelShader = compile ps_2_0 PS(); } }`;
  const stored = JSON.stringify(compileHlsl(source, { file: 'art/gain.fx' }));
  expect(effectFromCompiled(JSON.parse(stored))).toMatchObject({
    name: 'gain',
    globals: [
      {
        name: 'Gain',
        type: 'float',
        semantic: 'LEVEL',
        annotations: { UIName: 'How much', UIMax: 4 },
      },
    ],
    techniques: [
      { annotations: { Cost: 3 }, passes: [{ name: 'P', annotations: { Last: true } }] },
    ],
  });
  expect(() => hlslEffect(source as never)).toThrow(failure('invalid-argument', '{ source }'));
  expect(() => hlslEffect({ source, define: {} } as never)).toThrow(failure('unknown-name'));
});

it.each([
  ['TEXCOORD1', 'uv1'],
  ['BLENDINDICES', 'joints'],
  ['TANGENT', 'tangent'],
])('gives the semantic %s when a mesh lacks its attribute', (semantic, attribute) => {
  const source = `float4 V(float4 a : ${semantic}) : POSITION { return a; }
    float4 P() : COLOR { return 1; }
    technique { pass { VertexShader = compile vs_3_0 V(); PixelShader = compile ps_3_0 P(); } }`;
  const attributes = { position: new Float32Array(9) };
  const mesh = new Mesh({ attributes, indices: Uint16Array.of(0, 1, 2) });
  expect(() => new MeshInstance(mesh, new ShaderMaterial(hlslEffect({ source })))).toThrow(
    failure('invalid-argument', `"${attribute}" (${semantic})`),
  );
});
