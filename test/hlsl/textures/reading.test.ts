import { BufferUsage, Device, Mesh, Streams } from 'mortise';
import { compileHlsl } from 'mortise/hlsl';
import { fillTexture } from 'mortise/imaging';
import { expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { pixelAt, solid } from '../../support/pictures.js';
import { quad } from '../../support/stage.js';
import { FLAT, materialOf, pass, probingStage, range, TECHNIQUE } from '../effects/support.js';

/** A texel's red is 16 + 32x and its green 16 + 32y; blue counts slices, layers or faces; alpha, levels. */
const texel = (x, y = 0, slice = 0, level = 0) => [
  16 + 32 * x,
  16 + 32 * y,
  20 * slice,
  100 + 40 * level,
];
const red = (x) => texel(x)[0];

async function start() {
  const stage = await probingStage();
  const make = (shape) =>
    stage.textures.create(
      fillTexture(
        { width: 4, height: 4, levels: 'all', ...shape },
        (at, size, _, { level, layer, face }) => {
          const [x, y, z] = range(3).map((axis) => (size[axis] ? at[axis] / size[axis] - 0.5 : 0));
          const values =
            shape.dimension === 'cube'
              ? texel(0, 0, face + 6 * layer, level)
              : texel(x, y, z + layer, level);
          return values.map((one) => one / 255);
        },
      ),
      { data: true },
    );
  /** Each expression gives a texel, from 0 to 1. */
  const expectTexels = (globals, cases, values) =>
    stage.expectValues(
      `${globals}\n#define UV(x, y) (float2(x, y) / 4 + 0.125)`,
      Object.fromEntries(Object.entries(cases).map(([code, wanted]) => [`255 * ${code}`, wanted])),
      values,
      { tolerance: 1 },
    );
  return { ...stage, make, expectTexels };
}

it("reads with each of Direct3D 9's functions", async () => {
  const { make, expectTexels } = await start();
  await expectTexels(
    'sampler1D Row; sampler2D Flat; sampler3D Volume; samplerCUBE Cube;',
    {
      'tex1D(Row, 0.625)': texel(2),
      'tex1Dlod(Row, float4(0.75, 0, 0, 1))': texel(1, 0, 0, 1),
      'tex1Dproj(Row, float4(1.25, 0, 0, 2))': texel(2),
      'tex1Dgrad(Row, 0.5, 1, 0)': texel(0, 0, 0, 2),
      'tex2D(Flat, UV(1, 2.5))': texel(1, 2.5),
      'tex2D(Flat, 0.25, float2(0.5, 0), float2(0, 0.5))': texel(0, 0, 0, 1),
      'tex2Dlod(Flat, float4(0.75, 0.25, 0, 1))': texel(1, 0, 0, 1),
      'tex2Dproj(Flat, float4(UV(3, 1) * 4, 9, 4))': texel(3, 1),
      'tex2Dgrad(Flat, 0.5, float2(1, 0), 0)': texel(0, 0, 0, 2),
      'tex3D(Volume, float3(UV(1, 2), 0.5))': texel(1, 2, 1.5),
      'tex3Dlod(Volume, float4(0.25, 0.75, 0.75, 1))': texel(0, 1, 1, 1),
      'tex3Dproj(Volume, float4(UV(1, 2), 0.875, 1) * 2)': texel(1, 2, 3),
      'tex3Dgrad(Volume, 0.25, float3(0, 0, 0.5), 0)': texel(0, 0, 0, 1),
      'texCUBE(Cube, float3(0, -2, 0))': texel(0, 0, 3),
      'texCUBElod(Cube, float4(0, 0, 1, 1))': texel(0, 0, 4, 1),
      'texCUBEproj(Cube, float4(1, 0, 0, -1))': texel(0, 0, 1),
      'texCUBEgrad(Cube, float3(0, 0, -1), 0, 0)': texel(0, 0, 5),
    },
    {
      Row: make({ height: 1 }),
      Flat: make({}),
      Volume: make({ depth: 4 }),
      Cube: make({ dimension: 'cube' }),
    },
  );
});

it("reads with each of Direct3D 10's methods", async () => {
  const { make, expectTexels } = await start();
  await expectTexels(
    `Texture1D Row; Texture1DArray Rows; Texture2D Flat; Texture2D<float2> Pairs; Texture2DArray Layers;
     Texture3D Volume; TextureCube Cube; TextureCubeArray Cubes; SamplerState S;  int One = 1;`,
    {
      'Row.Sample(S, 0.375, 1)': texel(2),
      'Row.Load(int2(1, 1))': texel(1, 0, 0, 1),
      'Rows.SampleLevel(S, float2(0.375, 2), 0)': texel(1, 0, 2),
      'Rows.Load(int3(3, 1, 0))': texel(3, 0, 1),
      'Flat.Sample(S, UV(1, 1), int2(2, -1))': texel(3, 0),
      'Flat.Sample(S, UV(1, 1), int2(One, 0))': texel(2, 1),
      'Flat.SampleLevel(S, 0.25, 1, int2(0, One))': texel(0, 1, 0, 1),
      'Flat.SampleLevel(S, 0.25, 0.5)': texel(0.25, 0.25, 0, 0.5),
      'Flat.SampleGrad(S, 0.25, float2(0.5, 0), 0, int2(1, 0))': texel(1, 0, 0, 1),
      'Flat.Load(int3(1, 2, 0), int2(1, 1))': texel(2, 3),
      'Flat[uint2(3, 1)]': texel(3, 1),
      'Flat.Load(int3(-1, 0, 0))': 0,
      'Flat.Load(int3(2, 0, 1))': 0,
      'Flat.Load(int3(0, 0, 3))': 0,
      'Flat.Gather(S, UV(1.5, 0.5))': [1, 2, 2, 1].map(red),
      'Flat.GatherGreen(S, UV(1.5, 0.5), int2(0, 1))': [2, 2, 1, 1].map(red),
      'Pairs.Sample(S, UV(1, 2)).yxxy': [2, 1, 1, 2].map(red),
      'Layers.Sample(S, float3(UV(1, 2), 1.6), int2(1, 0))': texel(2, 2, 2),
      'Layers.Load(int4(1, 0, 2, 1))': texel(1, 0, 2, 1),
      'Layers.Load(int4(0, 0, 3, 0))': 0,
      'Layers.GatherBlue(S, float3(0.5, 0.5, 1))': 20,
      'Volume.SampleLevel(S, 0.125, 0, int3(1, 2, 3))': texel(1, 2, 3),
      'Volume.Load(int4(1, 0, 1, 1))': texel(1, 0, 1, 1),
      'Cube.SampleLevel(S, float3(0, 1, 0), 2)': texel(0, 0, 2, 2),
      'Cubes.Sample(S, float4(-1, 0, 0, 1))': texel(0, 0, 7),
    },
    {
      Row: make({ height: 1 }),
      Rows: make({ height: 1, layers: 3 }),
      Flat: make({}),
      Pairs: make({}),
      Layers: make({ layers: 3 }),
      Volume: make({ depth: 4 }),
      Cube: make({ dimension: 'cube' }),
      Cubes: make({ dimension: 'cube', layers: 2 }),
    },
  );
});

it('gives sizes, and reads buffers', async () => {
  const { engine, make, expectValues } = await start();
  const bufferOf = (words) =>
    engine.get(Device).create('items', (gpu) => {
      const buffer = gpu.createBuffer({
        size: words.byteLength,
        usage: BufferUsage.STORAGE | BufferUsage.COPY_DST,
      });
      gpu.queue.writeBuffer(buffer, 0, words);
      return buffer;
    });
  const sizes = (name, type, list) => `float4 ${name}() { ${type}4 s = 0; ${list}; return s; }`;
  await expectValues(
    `Texture1D Row; Texture2D Flat; Texture2DArray Layers; Texture3D Volume; TextureCube Cube;
     Buffer<float3> Points; Buffer<uint> Ids;
     ${sizes('row', 'uint', 'Row.GetDimensions(s.x); Points.GetDimensions(s.y); Cube.GetDimensions(s.z, s.w)')}
     ${sizes('flat', 'float', 'Flat.GetDimensions(1, s.x, s.y, s.z)')}
     ${sizes('layers', 'uint', 'Layers.GetDimensions(0, s.x, s.y, s.z, s.w)')}
     ${sizes('volume', 'uint', 'Volume.GetDimensions(s.x, s.y, s.z)')}`,
    {
      'row()': [16, 2, 4, 4],
      'flat()': [4, 2, 4, 0],
      'layers()': [4, 2, 5, 3],
      'volume()': [4, 4, 2, 0],
      'float4(Points.Load(1), Ids[1] >> 24)': [4, 5, 6, 255],
      'float4(Points[2], Ids.Load(-1))': 0,
    },
    {
      Row: make({ width: 16, height: 1 }),
      Flat: make({ width: 8 }),
      Layers: make({ height: 2, layers: 5 }),
      Volume: make({ depth: 2 }),
      Cube: make({ dimension: 'cube' }),
      Points: bufferOf(Float32Array.from(range(6, 1))),
      Ids: bufferOf(Uint32Array.of(1, 0xffffffff)),
    },
  );
});

it('filters and addresses as a sampler says', async () => {
  const { make, expectTexels } = await start();
  const old = (name, states) => `sampler ${name} = sampler_state { Texture = <Map>; ${states} };`;
  const map = make({});
  await expectTexels(
    `texture Map; Texture2D Flat; sampler Bare, Replaced = sampler_state { MagFilter = Linear; };
     ${old('Sharp', 'MinFilter = Point; MagFilter = POINT; MipFilter = Point; AddressU = Mirror; AddressV = Clamp;')}
     ${old('NoMips', 'MipFilter = None;')} ${old('Coarse', 'MaxMipLevel = 2;')}
     ${old('Edged', 'AddressU = Border; BorderColor = 0x80402010;')}
     ${old('Once', 'AddressU = MirrorOnce;')}
     SamplerState Usual {};
     SamplerState Mixed { Filter = MIN_LINEAR_MAG_POINT_MIP_LINEAR; AddressU = WRAP; MaxLOD = 1; };
     SamplerState Framed { Filter = MIN_MAG_MIP_POINT; AddressU = Border; AddressV = Border; BorderColor = float4(1, 0, 0, 0.2); };`,
    {
      'tex2D(Bare, UV(5, -0.25))': texel(1, 0.75),
      'tex2D(Replaced, UV(1.25, 9))': texel(1, 3),
      'tex2D(Sharp, UV(5.25, 9))': texel(2, 3),
      'tex2Dlod(Sharp, float4(0.25, 0.25, 0, 0.75))': texel(0, 0, 0, 1),
      'tex2Dlod(NoMips, float4(UV(1, 1), 0, 2))': texel(1, 1),
      'tex2D(Coarse, 0.5)': texel(0, 0, 0, 2),
      'tex2D(Edged, UV(3, 5))': texel(3, 1),
      'tex2D(Edged, UV(4, 0))': [64, 32, 16, 128],
      'tex2D(Edged, UV(-0.5, 0))': [40, 24, 8, 114],
      'tex2D(Once, UV(-2, 0))': texel(1),
      'tex2D(Once, UV(6, 0))': texel(3),
      'Flat.Sample(Usual, UV(5, 1.5))': texel(3, 1.5),
      'Flat.Sample(Mixed, UV(5.25, 9))': texel(1, 3),
      'Flat.SampleLevel(Mixed, 0.5, 2)': texel(0.5, 0.5, 0, 1),
      'Flat.Sample(Framed, UV(1, -0.6))': [255, 0, 0, 51],
      'Flat.Sample(Framed, UV(3, 1), int2(1, 0))': [255, 0, 0, 51],
      'Flat.Sample(Framed, UV(4, 1), int2(-1, 0))': texel(3, 1),
      'Flat.Gather(Framed, UV(3.5, 1.5))': [red(3), 255, 255, red(3)],
    },
    { Map: map, Flat: map, Bare: map, Replaced: map, 'Replaced.sampler': 'pointClamp' },
  );
});

it('compares each texel, and then filters', async () => {
  const { make, expectTexels } = await start();
  const comparing = (name, compare, more = '') =>
    `SamplerComparisonState ${name} { Filter = COMPARISON_MIN_MAG_LINEAR_MIP_POINT; ComparisonFunc = ${compare}; ${more} };`;
  // 0.25 lies between the reds of columns 1 and 2.
  await expectTexels(
    `Texture2D<float> Depth; TextureCube Cube; ${comparing('Less', 'LESS')} ${comparing('More', 'GREATER')}
     ${comparing('Never', 'NEVER')} ${comparing('Always', 'ALWAYS')}
     ${comparing('Sharp', 'LESS', 'Filter = COMPARISON_MIN_MAG_MIP_POINT;')}
     ${comparing('Edged', 'LESS', 'AddressU = Border; BorderColor = float4(1, 0, 0, 0);')}`,
    {
      'Depth.SampleCmp(Less, UV(1.25, 1.5), 0.25)': 64,
      'Depth.SampleCmpLevelZero(More, UV(1.25, 1), 0.25)': 191,
      'Depth.SampleCmpLevelZero(Less, UV(0.75, 1), 0.25, int2(1, 0))': 191,
      'Depth.SampleCmp(Sharp, UV(1.75, 1), 0.25)': 255,
      'Depth.SampleCmp(Never, UV(3, 1), 0.25)': 0,
      'Depth.SampleCmp(Always, UV(0, 1), 0.25)': 255,
      'Depth.SampleCmp(Edged, UV(-0.25, 1), 0.25)': 64,
      'Depth.SampleCmp(Edged, UV(-3, 1), 0.25)': 255,
      'Cube.SampleCmp(More, float3(1, 0, 0), 0.25)': 255,
    },
    { Depth: make({}), Cube: make({ dimension: 'cube' }) },
  );
});

it('finds the level from how fast the coordinate changes, in loops and branches too', async () => {
  const { make, pictureOf } = await start();
  const material = materialOf(
    `Texture2D Flat; SamplerState S; SamplerState Biased { MipLODBias = 1; }; sampler Old; ${FLAT}
    float4 PS(float2 at : VPOS) : COLOR {
      float2 uv = at / 4;
      float3 levels = 0;
      if (at.y < 8) return float4(Flat.SampleBias(S, uv, 2).a, tex2Dbias(Old, float4(uv, 0, 1)).a, Flat.Sample(Biased, uv).a, 1);
      if (at.y < 16) return float4(Flat.CalculateLevelOfDetail(S, uv * 16) / 5, Flat.CalculateLevelOfDetailUnclamped(S, uv * 16) / 5, Flat.SampleGrad(Biased, uv, ddx(uv), ddy(uv)).a, 1);
      for (int i = 0; i < (at.y < 24 ? 2 : 3); i++) levels[i] = Flat.Sample(S, uv * exp2(i)).a;
      return float4(levels, 1);
    } ${TECHNIQUE}`,
    { Flat: make({}), Old: make({}) },
  );
  const picture = await pictureOf(material);
  expect([4, 12, 20, 28].map((y) => pixelAt(picture, 9, y).slice(0, 3))).toEqual([
    [180, 140, 140],
    [102, 204, 140],
    [100, 140, 0],
    [100, 140, 180],
  ]);
});

it('indexes arrays of textures and samplers, and passes them to functions', async () => {
  const { textures, expectTexels } = await start();
  const grey = (level) => textures.create(solid([level, level, level, level]), { data: true });
  await expectTexels(
    `Texture2D Maps[3]; SamplerState S; sampler Olds[2]; int Which = 2;
     float4 read(Texture2D map, SamplerState state) { return map.Sample(state, 0); }
     float4 sum() { float4 all = 0; for (int i = 0; i < 3; i++) all += read(Maps[i], S); return all; }`,
    {
      'Maps[1].Load(0)': 20,
      'Maps[Which].Sample(S, 0)': 40,
      'sum()': 70,
      'tex2D(Olds[Which - 1], 0)': 5,
      'tex2D(Olds[0], 0)': 255,
    },
    { 'Maps[0]': grey(10), 'Maps[1]': grey(20), 'Maps[2]': grey(40), 'Olds[1]': grey(5) },
  );
});

it('binds only what a pass reads, so that an effect may have more than a pipeline can', async () => {
  const { engine, textures, colorOf } = await start();
  const sum = (first) =>
    range(12, first)
      .map((at) => `tex2Dlod(Maps[${at}], 0).r`)
      .join(' + ');
  const material =
    materialOf(`sampler Maps[24]; Buffer<float> NeverSet; Texture2D<uint> NorThis; ${FLAT}
    float4 Low() : COLOR { return float4(${sum(0)}, 0, 0, 1); }
    float4 High() : COLOR { return float4(${sum(12)}, 0, 0, 1); }
    float4 Staged() : POSITION { return ${sum(6)}; }
    technique Low { ${pass('', 'Low()')} } technique High { ${pass('', 'High()')} }
    technique10 Staged { pass { SetGeometryShader(ConstructGSWithSO(CompileShader(vs_4_0, Staged()), "POSITION.x")); } }`);
  for (const at of range(24)) material.set(`Maps[${at}]`, textures.create(solid([at, 0, 0, 255])));
  expect(await colorOf(material)).toEqual([66, 0, 0, 255]);
  material.technique = 'High';
  expect(await colorOf(material)).toEqual([210, 0, 0, 255]);
  material.technique = 'Staged';
  const buffer = engine
    .get(Streams)
    .createBuffer({ capacity: 1, attributes: material, primitives: 'triangles' });
  engine.get(Streams).run(material, new Mesh(quad()), buffer);
  expect((await buffer.read()).values.position[0] * 255).toBeCloseTo(138, 1);
});

it.each([
  ['Texture2D<uint> T; SamplerState S;', 'T.Sample(S, 0)', 'cannot filter'],
  ['TextureCube T;', 'T.Load(0)', 'cannot read a cube'],
  ['Texture2D T;', 'T.Sampel(0)', 'no method "Sampel"'],
  [
    'Texture2D T; sampler S = sampler_state { Texture = <T>; };',
    'texCUBE(S, 0)',
    'is a 2d texture',
  ],
  ['sampler S = sampler_state { Adress = Wrap; };', '0', 'no state "Adress"'],
  ['SamplerState S { Filter = SMOOTH; };', '0', 'not a filter'],
])('refuses %s %s', (globals, code, message) => {
  const source = `${globals} ${FLAT} float4 PS() : COLOR { return ${code}; } ${TECHNIQUE}`;
  expect(() => compileHlsl(source)).toThrow(failure('shader-invalid', message));
});
