import { Mesh, ShaderMaterial, StreamInstance, Streams } from 'mortise';
import { compileHlsl } from 'mortise/hlsl';
import { expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { everyPixel, keepPicture, pixelAt } from '../../support/pictures.js';
import { quad } from '../../support/stage.js';
import { BLACK, GREEN, hlslStage, materialOf, RED } from './support.js';

const COMMON = `float4x4 Transform : WORLDVIEWPROJECTION;
  struct Vertex { float4 p : POSITION; };
  struct Pixel { float4 p : SV_Position; float3 color : COLOR; };
  Vertex VS(Vertex v) { return v; }
  Pixel placed(float4 p, float3 color) { Pixel o = { mul(p, Transform), color }; return o; }
  float4 PS(Pixel i) : SV_Target { return float4(i.color, 1); }\n`;

const technique = (
  name,
  geometry,
  pixel = 'CompileShader(ps_4_0, PS())',
) => `technique10 ${name} { pass {
  SetVertexShader(CompileShader(vs_4_0, VS())); SetGeometryShader(${geometry}); SetPixelShader(${pixel}); } }`;
const DRAW = technique('Draw', 'CompileShader(gs_4_0, GS())');
const recording = (shader, declaration) =>
  technique('Record', `ConstructGSWithSO(CompileShader(${shader}), "${declaration}")`, 'NULL');

const meshOf = (topology, position) => ({
  topology,
  attributes: { position: Float32Array.from(position) },
  indices: Uint16Array.from({ length: position.length / 3 }, (_, at) => at),
});
const count = (picture, color) =>
  everyPixel(picture).filter((one) => `${one}` === `${color}`).length;

async function contents(buffer) {
  const { values } = await buffer.read();
  return Object.fromEntries(Object.entries(values).map(([name, list]) => [name, [...list]]));
}

it('draws clockwise strips from points, parted by RestartStrip', async () => {
  const stage = await hlslStage();
  const material = materialOf(`${COMMON}
    void square(float4 at, float3 color, inout TriangleStream<Pixel> stream) {
      for (int i = 0; i < 4; i++) stream.Append(placed(at + float4(i % 2, -(i / 2), 0, 0) / 4, color));
      stream.RestartStrip();
    }
    [maxvertexcount(8)] void GS(point Vertex v[1], uint id : SV_PrimitiveID, inout TriangleStream<Pixel> stream) {
      square(v[0].p, float3(id == 0, id == 1, 0), stream);
      if (id == 1) square(v[0].p - float4(0, 0.5, 0, 0), float3(0, 1, 0), stream);
    } ${DRAW}`);
  const points = [-0.5, 0.5, 0, 0.5, 0.5, 0];
  const picture = await stage.pictureOf(material, meshOf('points', points));
  keepPicture('hlsl-geometry-points', picture);
  expect([count(picture, RED), count(picture, GREEN)]).toEqual([16, 32]);
  expect([9, 13, 17].map((y) => pixelAt(picture, 25, y))).toEqual([GREEN, BLACK, GREEN]);

  const buffer = stage.engine.get(Streams).createBuffer({
    capacity: 8,
    attributes: { position: 'vec3f' },
    seed: { position: points },
  });
  stage.place(new StreamInstance(buffer, material));
  expect(await stage.picture()).toEqual(picture);
});

it('widens lines, outlines triangles, and keeps the winding of those that it passes on', async () => {
  const stage = await hlslStage();
  const ribbon = materialOf(`${COMMON}
    [maxvertexcount(4)] void GS(line Vertex v[2], inout TriangleStream<Pixel> stream) {
      for (int i = 0; i < 4; i++) stream.Append(placed(v[i % 2].p - float4(0, i / 2, 0, 0) / 8, float3(1, 0, 0)));
    } ${DRAW}`);
  expect(count(await stage.pictureOf(ribbon, meshOf('lines', [-0.5, 0, 0, 0.5, 0, 0])), RED)).toBe(
    32,
  );

  const each = (stream, corners) =>
    materialOf(`${COMMON} [maxvertexcount(4)] void GS(triangle Vertex v[3], inout ${stream}<Pixel> stream) {
      for (int i = 0; i < ${corners}; i++) stream.Append(placed(v[i % 3].p, float3(0, 1, 0)));
    } ${DRAW}`);
  const outline = await stage.pictureOf(each('LineStream', 4), quad(17 / 16));
  const places = [
    [7, 12],
    [12, 24],
    [24, 12],
    [12, 12],
    [10, 20],
  ];
  expect(places.map(([x, y]) => pixelAt(outline, x, y))).toEqual([
    GREEN,
    GREEN,
    GREEN,
    GREEN,
    BLACK,
  ]);
  const half = { ...quad(), indices: Uint16Array.of(0, 1, 2, 0, 3, 2) };
  const filled = await stage.pictureOf(each('TriangleStream', 3), half);
  expect([pixelAt(filled, 4, 28), pixelAt(filled, 28, 4)]).toEqual([GREEN, BLACK]);
});

it('records what a declaration names, with exact integers, and feeds it back', async () => {
  const streams = (await hlslStage()).engine.get(Streams);
  const step = materialOf(`float Elapsed = 1;
    struct Seed { float3 p : POSITION; uint id : ID; float4 life : TEXCOORD1; float extra : EXTRA; };
    Seed VS(float3 p : POSITION, uint id : ID, float2 life : TEXCOORD1) { Seed s = { p, id, 0, life, 0, 9 }; return s; }
    [maxvertexcount(2)] void GS(point Seed s[1], inout PointStream<Seed> stream) {
      s[0].life.y -= Elapsed;
      for (int i = 0; i < 3 && s[0].life.y > 0; i++) { stream.Append(s[0]); s[0].id++; s[0].p.x += 1; }
    } ${recording('gs_4_0, GS()', 'POSITION.xyz; $SKIP.x; 0:ID.x; TEXCOORD1.yz')}`);
  const seed = { position: [0, 0, 0, 5, 6, 7], id: [1, 0xfffffff0], uv1: [0.5, 1, 2.5, 2] };
  const [a, b] = [seed, undefined].map((one) =>
    streams.createBuffer({ capacity: 8, attributes: step, seed: one }),
  );
  streams.run(step, a, b);
  expect(await contents(b)).toEqual({
    position: [5, 6, 7, 6, 6, 7],
    id: [0xfffffff0, 0xfffffff1],
    uv1: [1.5, 2, 1.5, 2],
  });
  streams.run(step, b, a);
  expect((await contents(a)).id).toEqual([0, 1, 1, 2].map((one) => 0xfffffff0 + one));
});

it("records a vertex shader's output, and turns a strip of triangles into a list", async () => {
  const { engine, textures } = await hlslStage();
  const streams = engine.get(Streams);
  const bent = materialOf(
    `Texture2D Heights; SamplerState S;
     void VS(inout float4 p : POSITION, uint index : SV_VertexID, out int number : NUMBER) {
       p.z = Heights.SampleLevel(S, 0, 0).g * 3;
       number = -index;
     } ${recording('vs_4_0, VS()', 'POSITION.xz; NUMBER')}`,
    { Heights: textures.create({ width: 1, height: 1, data: Uint8Array.of(0, 255, 0, 255) }) },
  );
  const triangles = streams.createBuffer({
    capacity: 2,
    attributes: bent,
    primitives: 'triangles',
  });
  streams.run(bent, new Mesh(quad()), triangles);
  expect(await contents(triangles)).toEqual({
    position: [-1, -1, 1, -1, 1, 1].flatMap((x) => [x, 3]),
    number: [0, -1, -2, 0, -2, -3],
  });

  const strip = materialOf(`struct Item { uint id : ID; };
    Item VS(uint index : SV_VertexID) { Item o = { index * 10 }; return o; }
    [maxvertexcount(9)] void GS(point Item v[1], inout TriangleStream<Item> stream) {
      for (int i = 0; i < 6; i++) { if (i == 4) stream.RestartStrip(); stream.Append(v[0]); v[0].id++; }
    } ${recording('gs_4_0, GS()', 'ID')}`);
  const list = streams.createBuffer({ capacity: 8, attributes: strip });
  streams.run(strip, 2, list);
  const { id } = await contents(list);
  expect(id.slice(0, 3)).toEqual([0, 1, 2]);
  expect(['2,1,3', '1,3,2', '3,2,1']).toContain(id.slice(3, 6).join());
  expect(id.slice(6)).toEqual(id.slice(0, 6).map((one) => one + 10));
});

it('records in one technique what another draws with a plain vertex shader', async () => {
  const stage = await hlslStage();
  const streams = stage.engine.get(Streams);
  const record = materialOf(`${COMMON}
    [maxvertexcount(3)] void GS(triangle Vertex v[3], uint id : SV_PrimitiveID, inout TriangleStream<Pixel> stream) {
      for (int i = 0; i < 3; i++) stream.Append(placed(v[i].p, float3(id, 1 - id, 0)));
    }
    Pixel Again(Pixel v) { return v; }
    ${recording('gs_4_0, GS()', 'SV_Position; COLOR.rgb')}
    technique10 Show { pass { SetVertexShader(CompileShader(vs_4_0, Again())); SetPixelShader(CompileShader(ps_4_0, PS())); } }`);
  const show = new ShaderMaterial(record.effect);
  show.technique = 'Show';
  const buffer = streams.createBuffer({ capacity: 2, attributes: record });
  streams.run(record, new Mesh(quad()), buffer);
  stage.place(new StreamInstance(buffer, show));
  const picture = await stage.picture();
  expect([pixelAt(picture, 4, 28), pixelAt(picture, 28, 4)]).toEqual([GREEN, RED]);

  const tinted = materialOf(`float4 PS(float4 tint : COLOR) : COLOR { return tint.grba; }
    technique { pass { PixelShader = compile ps_2_0 PS(); } }`);
  stage.place(new StreamInstance(buffer, tinted));
  tinted.state = { depth: 'none', blend: 'alphaBlend' };
  expect(pixelAt(await stage.picture(), 4, 28)).toEqual(RED);
});

it.each([
  ['void GS(point Vertex v[1], inout PointStream<Pixel> s) {}', DRAW, 'needs a [maxvertexcount'],
  [
    '[maxvertexcount(1)] void GS(line Vertex v[3], inout PointStream<Pixel> s) {}',
    DRAW,
    'array of 2',
  ],
  ['', recording('vs_4_0, VS()', 'NORMAL'), 'gives no NORMAL to record'],
  ['', recording('vs_4_0, VS()', 'POSITION.q'), 'not of the form'],
])('refuses a wrong geometry shader or declaration: %#', (shader, rest, message) => {
  expect(() => compileHlsl(COMMON + shader + rest)).toThrow(failure('shader-invalid', message));
});

it('gives a line or a triangle its neighbours, or its own far vertex where it has none', async () => {
  const streams = (await hlslStage()).engine.get(Streams);
  const seen = async (kind, count, source) => {
    const material = materialOf(`${COMMON}
      [maxvertexcount(6)] void GS(${kind} Vertex v[${count}], inout PointStream<Vertex> stream) {
        for (int i = 0; i < ${count}; i++) stream.Append(v[i]);
      } ${recording('gs_4_0, GS()', 'POSITION.x')}`);
    const buffer = streams.createBuffer({ capacity: 32, attributes: material });
    streams.run(material, source, buffer);
    return (await contents(buffer)).position;
  };
  const along = (...xs) => xs.flatMap((x) => [x, x * x, 0]);
  const pair = along(0, 1, 2, 2, 1, 3);
  expect(await seen('triangleadj', 6, new Mesh(meshOf('triangles', pair)))).toEqual(
    [
      [0, 2, 1, 3, 2, 1],
      [2, 0, 1, 2, 3, 1],
    ].flat(),
  );
  expect(await seen('lineadj', 4, new Mesh(meshOf('lines', along(0, 1, 1, 2))))).toEqual(
    [
      [1, 0, 1, 2],
      [0, 1, 2, 1],
    ].flat(),
  );
  const seed = { position: along(0, 1, 2) };
  const buffer = streams.createBuffer({
    capacity: 1,
    primitives: 'triangles',
    attributes: { position: 'vec3f' },
    seed,
  });
  expect(await seen('triangleadj', 6, buffer)).toEqual([0, 2, 1, 0, 2, 1]);
});
