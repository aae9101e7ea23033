import { expect, it } from 'vitest';
import { mat3, mat4 } from 'wgpu-matrix';
import { failure } from '../../support/errors.js';
import { pixelAt } from '../../support/pictures.js';
import { flatStage, fragment, materialOf } from './support.js';

const upTo = (length, first = 0) => Array.from({ length }, (_, index) => first + index);
const vector = (name, length) => upTo(length).map((row) => `${name}[${row}]`);
const matrix = (name, columns, rows) => vector(name, columns).flatMap((one) => vector(one, rows));
const WHITE = fragment('return vec4f(1);');

/**
 * Gives each number of each parameter a value of its own, and has the shader show them, one to a
 * pixel. `reads` holds, for each parameter, the WGSL that reads its numbers.
 */
async function expectToArrive(stage, declarations, reads, shapes = {}) {
  const all = Object.values(reads).flat();
  const listed = all.map((read) => `f32(${read})`).join(', ');
  const body = `var all = array(${listed}); return vec4f(all[u32(in.position.x)] / 255, 0, 0, 1);`;
  const material = materialOf(`${declarations}\n${fragment(body)}`);
  let next = 1;
  for (const [name, numbers] of Object.entries(reads)) {
    const values = upTo([numbers].flat().length, next);
    next += values.length;
    material.set(name, shapes[name]?.(values) ?? (Array.isArray(numbers) ? values : values[0]));
  }
  const picture = await stage.pictureOf(material);
  const seen = all.map((read, x) => `${read} = ${pixelAt(picture, x, 0)[0]}`);
  expect(seen).toEqual(all.map((read, x) => `${read} = ${x + 1}`));
}

it('carries every type of constant to the shader', async () => {
  const stage = await flatStage({ width: 128, height: 1 });
  await expectToArrive(
    stage,
    `struct P { a: f32, b: vec3f, c: f32, d: vec2<f32>, e: vec3<i32>, f: u32, g: i32, h: vec2u, i: vec4f }
     var<uniform> p: P;`,
    {
      ...{ a: 'p.a', b: vector('p.b', 3), c: 'p.c', d: vector('p.d', 2), e: vector('p.e', 3) },
      ...{ f: 'p.f', 'p.g': 'p.g', h: vector('p.h', 2), i: vector('p.i', 4) },
    },
  );

  const sizes = [2, 3, 4].flatMap((columns) => [2, 3, 4].map((rows) => [columns, rows]));
  await expectToArrive(
    stage,
    `struct M { first: f32, ${sizes.map(([c, r]) => `m${c}${r}: mat${c}x${r}f`)}, last: f32 }
     var<uniform> m: M;
     var<uniform> padded: mat3x3<f32>;
     var<uniform> typed: mat4x4f;`,
    {
      last: 'm.last',
      ...Object.fromEntries(sizes.map(([c, r]) => [`m${c}${r}`, matrix(`m.m${c}${r}`, c, r)])),
      ...{ first: 'm.first', padded: matrix('padded', 3, 3), typed: matrix('typed', 4, 4) },
    },
    { padded: (values) => mat3.create(...values), typed: (values) => mat4.create(...values) },
  );

  const padEach = (values) =>
    Float32Array.from(values.flatMap((value, at) => (at % 3 === 2 ? [value, 0] : [value])));
  await expectToArrive(
    stage,
    `const COUNT = 2;
     var<uniform> points: array<vec3f, COUNT + 1>;
     var<uniform> tight: array<mat3x3f, 4>;
     var<uniform> padded: array<mat3x3f, 3>;
     var<uniform> grid: array<array<vec4i, 2>, COUNT>;`,
    {
      points: matrix('points', 3, 3),
      tight: vector('tight', 4).flatMap((one) => matrix(one, 3, 3)),
      padded: vector('padded', 2).flatMap((one) => matrix(one, 3, 3)),
      'padded[2]': matrix('padded[2]', 3, 3),
      'grid[0]': matrix('grid[0]', 2, 4),
      'grid[1][1]': vector('grid[1][1]', 4),
    },
    { tight: (values) => Float32Array.from(values), padded: padEach },
  );

  await expectToArrive(
    stage,
    `var<uniform> scene: Scene;
     var<uniform> other: Light;
     var<uniform> time: f32;
     struct Scene { @size(20) time: f32, power: f32, @align(32) sun: Light, lights: Lights, end: Real }
     struct Light { color: Color, power: Real, @align(16) cone: Cone }
     struct Cone { angles: vec2f }
     alias Lights = array<Light, 2>;
     alias Color = vec3<Real>;
     alias Real = f32;`,
    {
      ...{ time: 'time', 'scene.time': 'scene.time', 'scene.power': 'scene.power' },
      ...{ 'other.power': 'other.power', color: vector('other.color', 3), end: 'scene.end' },
      'sun.cone.angles': vector('scene.sun.cone.angles', 2),
      'lights[0].power': 'scene.lights[0].power',
      'scene.lights[1].color': vector('scene.lights[1].color', 3),
      'lights[1].cone.angles': vector('scene.lights[1].cone.angles', 2),
    },
  );

  const exact = materialOf(
    `var<uniform> low: i32; var<uniform> high: vec2u;
     ${fragment('return vec4f(f32(low == -2147483647), f32(high.x == 0xfffffffe), f32(high.y == 16777217), 1);')}`,
    { low: -2147483647, high: [0xfffffffe, 16777217] },
  );
  expect(await stage.colorOf(exact)).toEqual([255, 255, 255, 255]);
});

it('takes back whatever it gives out', () => {
  const wgsl = `struct P { m: mat3x3f, v: vec3f, after: f32, list: array<vec3f, 3>, one: array<vec3f, 1> }
    var<uniform> p: P; ${WHITE}`;
  const values = { m: upTo(9, 1), v: [1, 2, 3], after: 4, list: upTo(9, 1), one: [5, 6, 7] };
  const from = materialOf(wgsl, values);
  const to = materialOf(wgsl);
  for (const name of Object.keys(values).reverse()) to.set(name, from.get(name));
  expect(to.constants).toEqual(from.constants);
  expect(from.get('m')).toEqual(mat3.create(...values.m));
});

it('lists the right names, each once, for a wrong one', () => {
  const material = materialOf(`struct L { color: vec3f } struct A { size: f32, lights: array<L, 9> }
    struct B { size: f32 } var<uniform> a: A; var<uniform> b: B;
    var ramp: texture_2d<f32>; override steps = 2; ${WHITE}`);
  const known = 'Known: ramp, steps, a.size, lights[0].color, b.size.';
  expect(() => material.set('size', 1)).toThrow(failure('unknown-name', known));
  expect(() => material.get('lights[9].color')).toThrow(failure('unknown-name', known));
});

it.each([
  ['count', 1.5, 'a whole number, not 1.5'],
  ['color', 1, 'a list of 3 numbers, not 1'],
  ['color', [1, 2], 'a list of 3 numbers, not a list of 2'],
  ['color', { x: 1, y: 2, z: 3 }, 'a list of 3 numbers, not an object'],
  ['list', [[1, 2, 3, 4]], 'one flat list of up to 2 items of 4 numbers, not [[1,2,3,4]]'],
  ['list', upTo(12), 'not a list of 12'],
])('refuses a wrong value for %s, and keeps the old', (name, value, message) => {
  const material = materialOf(`var<uniform> count: u32; var<uniform> color: vec3f;
    var<uniform> list: array<vec4f, 2>; ${WHITE}`);
  expect(() => material.set(name, value)).toThrow(failure('invalid-argument', message));
  expect(material.constants.some((word) => word !== 0)).toBe(false);
});
