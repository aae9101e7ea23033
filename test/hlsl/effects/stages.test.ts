import { BasicEffect, Mesh } from 'mortise';
import { compileHlsl } from 'mortise/hlsl';
import { expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { expectColor, pixelAt } from '../../support/pictures.js';
import { quad } from '../../support/stage.js';
import { BLACK, FLAT, GREEN, hlslStage, materialOf, range, RED, TECHNIQUE } from './support.js';

const each = (...values) => Float32Array.from(range(4).flatMap(() => values));

/** Shows one expression of the vertex shader's in each column, from the left. */
const showing = (inputs, expressions, before = '') => `${before}
  void VS(inout float4 p : POSITION, ${inputs}, out float3 shown[${expressions.length}] : TEXCOORD0) {
    ${expressions.map((one, at) => `shown[${at}] = ${one};`).join(' ')}
  }
  float4 PS(float3 shown[${expressions.length}] : TEXCOORD0, float2 at : VPOS) : COLOR {
    return float4(shown[at.x] / 255, 1);
  }
  ${TECHNIQUE}`;

const columns = (picture, count) => range(count).map((x) => pixelAt(picture, x, 16).slice(0, 3));

it('takes vertex inputs by semantic, and fills them out', async () => {
  const stage = await hlslStage();
  const mesh = quad(2, {
    color: each(1, 2, 3, 4),
    uv1: each(5, 6),
    joints: each(7, 8, 9, 10),
    weights: each(11, 12, 13, 14),
    tangent: each(20, 0, 0, -1),
    heat2: each(15),
  });
  const source = showing(
    `int4 joints : BlendIndices, float4 uv : TEXCOORD1, float2 color : COLOR, float4 weights : BLENDWEIGHT0,
     float3 binormal : BINORMAL, float3 heat : HEAT2, float3 unread : TEXCOORD5, Rest rest`,
    ['joints.yzw', 'uv.xyw', 'color.yxx', 'weights', '-binormal', 'heat', 'rest.normal * 9'],
    'struct Rest { float4 unread : COLOR1; float3 normal : NORMAL; };',
  );
  expect(columns(await stage.pictureOf(materialOf(source), mesh), 7)).toEqual([
    [8, 9, 10],
    [5, 6, 1],
    [2, 1, 1],
    [11, 12, 13],
    [0, 20, 0],
    [15, 0, 0],
    [0, 0, 9],
  ]);
  const lacking = { mesh: new Mesh(quad()), material: materialOf(source) };
  await expect(stage.renderer.prepare([lacking])).rejects.toThrow(
    failure('invalid-argument', 'joints'),
  );
  stage.errors.length = 0;
});

it('makes a matrix input from columns, or from rows if it is row_major', async () => {
  const stage = await hlslStage();
  const mesh = quad(2, { m: each(1, 2, 3), m1: each(4, 5, 6), m2: each(7, 8, 9) });
  const source = showing('float2x3 a : M, row_major float2x3 b : M1', [
    'a[0]',
    'a[1]',
    'b[0]',
    'b[1]',
  ]);
  expect(columns(await stage.pictureOf(materialOf(source), mesh), 4)).toEqual([
    [1, 4, 7],
    [2, 5, 8],
    [4, 5, 6],
    [7, 8, 9],
  ]);
});

it('joins stages by semantic, whatever their order, types and nesting', async () => {
  const stage = await hlslStage();
  const material = materialOf(`
    struct Inner { float2x2 turn : TURN; uint id : ID; bool flag : FLAG; };
    struct Out { float4 wide : TEXCOORD3; Inner inner; float4 own : POSITION; float4 p : SV_Position; };
    Out VS(float4 p : SV_Position, out float narrow : color) {
      Out o = { 1, 2, 3, 4, { 5, 6, 7, 8, 0xfffffff9, true }, 9, 0, 0, 0, p };
      narrow = 10;
      return o;
    }
    void PS(float4 narrow : COLOR0, float absent : FOG, Inner inner, float2 wide : TexCoord3,
        float4 own : POSITION, float4 at : SV_Position, out float4 color : SV_Target) {
      float3 all[] = { narrow.xyw, float3(wide, absent), float3(inner.turn[0], inner.turn._21),
        float3(inner.id - 0xfffffff0, inner.flag, own.x) };
      color = float4(all[at.x] / 255, 1);
    }
    ${TECHNIQUE}`);
  expect(columns(await stage.pictureOf(material), 4)).toEqual([
    [10, 0, 1],
    [1, 2, 0],
    [5, 6, 7],
    [9, 1, 9],
  ]);
  expect(material.effect.warnings).toMatchObject([{ message: expect.stringContaining('FOG0') }]);
});

it('interpolates with perspective, without it, or not at all', async () => {
  const stage = await hlslStage();
  // The left edge has a w of 1, and the right of 3.
  const material = materialOf(`
    struct Plain { float u : TEXCOORD1; };
    struct Out { float4 p : SV_Position; float a : TEXCOORD0; Plain b; nointerpolation float c : TEXCOORD2; };
    Out VS(float4 p : POSITION, float2 uv : TEXCOORD0) {
      Out o = { p * (1 + 2 * uv.x), uv.x, uv.x, 0.2 + uv.x };
      return o;
    }
    float4 PS(float a : TEXCOORD0, noperspective Plain b, float c : TEXCOORD2, float4 p : SV_Position) : SV_Target {
      return float4(a, b.u, p.y < 16 ? c : p.w / 3, 1);
    }
    ${TECHNIQUE}`);
  const picture = await stage.pictureOf(material);
  for (const x of [4, 16, 27]) {
    const t = (x + 0.5) / 32;
    const w = 1 / (1 - t + t / 3);
    expectColor(pixelAt(picture, x, 8), [(255 * t * w) / 3, 255 * t, 51, 255]);
    expectColor(pixelAt(picture, x, 24), [(255 * t * w) / 3, 255 * t, (255 * w) / 3, 255]);
  }
});

it('keeps a centroid input inside its triangle', async () => {
  const stage = await hlslStage();
  stage.surface.samples = 4;
  // The square's edges cut pixels, whose centres lie outside it.
  const outside = async (input) => {
    const material = materialOf(`void VS(inout float4 p : POSITION, inout float2 uv : TEXCOORD0) {}
      float4 PS(${input}) : COLOR { return float4(any(uv != saturate(uv)), 0, 0, 1); } ${TECHNIQUE}`);
    return pixelAt(await stage.pictureOf(material, quad(1.05)), 7, 12)[0] > 0;
  };
  expect(await outside('float2 uv : TEXCOORD0')).toBe(true);
  expect(await outside('centroid float2 uv : TEXCOORD0')).toBe(false);
  expect(await outside('float2 uv : TEXCOORD0_centroid')).toBe(false);
});

it("gives a pixel its place, its depth and its triangle's side", async () => {
  const stage = await hlslStage();
  const material = materialOf(`${FLAT}
    float4 PS(float2 old : VPOS, float4 p : SV_Position, float face : VFACE, bool front : SV_IsFrontFace) : COLOR {
      return float4((old.x < 16 ? float3(old, 20 + face) : float3(p.xy * 2, p.z * 100 + front)) / 255, 1);
    }
    ${TECHNIQUE}`);
  material.state = { cull: 'none' };
  const back = { ...quad(), indices: Uint16Array.of(0, 2, 1, 0, 3, 2) };
  for (const [mesh, side] of [
    [quad(), 1],
    [back, 0],
  ] as const) {
    const picture = await stage.pictureOf(material, mesh);
    expect(pixelAt(picture, 3, 5)).toEqual([3, 5, 19 + side * 2, 255]);
    expect(pixelAt(picture, 20, 7)).toEqual([41, 15, 50 + side, 255]);
  }
});

it('writes depth, and drops pixels by their clip distances', async () => {
  const stage = await hlslStage();
  const wall = new BasicEffect({ diffuseColor: [0, 1, 0] });
  stage.show(quad(), wall);
  const material = materialOf(`
    void VS(inout float4 p : POSITION, out float2 distances : SV_ClipDistance) { distances = p.y + float2(0.5, 9); }
    float4 PS(float2 at : VPOS, out float depth : DEPTH) : COLOR { depth = at.x < 16; return float4(1, 0, 0, 1); }
    ${TECHNIQUE}`);
  const picture = await stage.pictureOf(material);
  const places = [
    [8, 8],
    [24, 8],
    [24, 23],
    [24, 24],
  ];
  expect(places.map(([x, y]) => pixelAt(picture, x, y))).toEqual([GREEN, RED, RED, GREEN]);
});

it('gives shaders their uniform arguments: constants, defaults, parameters and samplers', async () => {
  const stage = await hlslStage();
  const material = materialOf(`float Level = 7; sampler First, Second; static const int COUNT = 3;
    float4 VS(uniform float2 shift, float4 p : POSITION) : POSITION { return p + float4(shift, 0, 0); }
    float4 PS(uniform int count, uniform float level, uniform sampler map, uniform bool halves = true) : COLOR {
      float sum = 0;
      for (int i = 1; i <= count; i++) sum += i;
      return float4(sum / 255, level / 255, tex2D(map, 0).b / (halves ? 2 : 1), 1);
    }
    technique Main { pass {
      VertexShader = compile vs_2_0 VS(float2(1, 0));
      PixelShader = compile ps_2_0 PS(COUNT + 1, Level * 2, Second);
    } }`);
  const data = Uint8Array.of(0, 0, 100, 255);
  material.set('Second', stage.textures.create({ width: 1, height: 1, data })).set('Level', 9);
  const picture = await stage.pictureOf(material);
  expect([8, 24].map((x) => pixelAt(picture, x, 16))).toEqual([BLACK, [10, 18, 50, 255]]);
});

it.each([
  ['float4 VS(float4 p) : POSITION { return p; }', '"p" passes between stages'],
  ['float4 VS() : COLOR { return 1; }', 'gives no POSITION'],
  ['sampler S; float4 VS() : POSITION { return tex2D(S, 0); }', 'Use tex2Dlod'],
  ['float4 VS(uniform int a) : POSITION { return a; }', '1 uniform parameters, and is given 0'],
  ['float4 Vs() : POSITION { return 1; }', 'there is no function "VS"'],
])('refuses %s', (vertex, message) => {
  const source = `${vertex} float4 PS() : COLOR { return 1; } ${TECHNIQUE}`;
  expect(() => compileHlsl(source)).toThrow(failure('shader-invalid', message));
});
