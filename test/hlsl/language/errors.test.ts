import { compileHlsl, type HlslError } from 'mortise/hlsl';
import { describe, expect, it } from 'vitest';
import { TECHNIQUE } from '../../support/hlsl-device.js';

const KNOWN = `struct Light { float3 color; }; float4 Tint; static const float Half = 0.5; sampler Image;
float one(float x) { return x; } void give(out float x) { x = 1; } void nothing() {}`;

/** A mistake, with ^ before its place, and a part of what is said of it. */
type Mistake = readonly [code: string, message: string];

// prettier-ignore
const IN_STATEMENTS: Mistake[] = [
  ['v = ^tint;', '"tint" is not declared. Did you mean "Tint"?'],
  ['{ float inner; } v = ^inner;', '"inner" is not declared'],
  ['v = ^one;', '"one" is a function'],
  ['^flaot3 x;', 'there is no type "flaot3". Did you mean "float3"?'],
  ['v = ^normalise(v);', 'there is no function "normalise". Did you mean "normalize"?'],
  ['float ^v;', '"v" is declared twice'],
  ['void ^x;', 'a variable cannot be void'],
  ['float4 ^x = v;', 'cannot convert float3 to float4'],
  ['v ^= nothing();', 'cannot convert void to float3'],
  ['light ^= 0;', 'cannot convert int to Light'],
  ['v = ^(float3)v.xy;', 'cannot convert float2 to float3'],
  ['^(float4x4)m;', 'cannot convert float2x2 to float4x4'],
  ['v = ^float3(1, 2);', 'float3 takes 3 numbers, and is given 2'],
  ['float a[2] = ^{ 1, 2, 3 };', 'float[2] takes 2 numbers, and is given 3'],
  ['float2 x = ^{ 1, Image };', 'cannot make float2 from (int, sampler)'],
  ['sampler both[2] = ^{ Image };', 'takes 2 values, and is given 1'],
  ['v^.w;', 'float3 has no member "w". A swizzle takes up to four of xyz, or of rgb'],
  ['v^.xg;', 'no member "xg"'],
  ['m^._33;', 'up to four of _11 to _22, or of _m00 to _m11'],
  ['light^.colour;', 'Light has no member "colour". Did you mean "color"?'],
  ['v^[3];', 'the index 3 is outside float3'],
  ['v.x^[0];', 'float cannot be indexed'],
  ['v^[light];', 'an index must be a number, not Light'],
  ['Half ^= 1;', 'this cannot be assigned to: it is a constant'],
  ['v.xx ^= 1;', 'names a component twice'],
  ['one(1)^++;', 'this cannot be assigned to'],
  ['light ^+ 1;', '"+" takes numbers, vectors or matrices, not Light'],
  ['v ^& 1;', '"&" takes whole numbers, not floats'],
  ['^~v;', '"~" takes whole numbers'],
  ['m ^* v;', 'cannot convert float2x2 to float3'],
  ['v.x ^? light : 1;', 'cannot convert int to Light'],
  ['if (^light) {}', 'cannot convert Light to bool'],
  ['^one(1, 2);', 'one(int, int) fits none of: one(float)'],
  ['^give(1);', '"x" is an out parameter, so it needs a variable'],
  ['^lerp(v, v);', 'lerp takes 3 arguments, not 2'],
  ['^sin(light);', 'sin takes numbers, vectors or matrices, not Light'],
  ['^dot(m, m);', 'dot takes vectors, not a matrix'],
  ['^determinant(v);', 'determinant takes a matrix, not float3'],
  ['^countbits(v);', 'countbits takes whole numbers'],
  ['float a[^Tint];', 'this must be a constant'],
  ['float a[^0];', 'an array cannot have a length of 0'],
  ['float ^a[];', 'this array needs a length, or an initial value'],
  ['^vector<float, 5> x;', 'a size from 1 to 4'],
  ['^break;', '"break" is not in a loop or a switch'],
  ['switch (1) { case 1: ^continue; }', '"continue" is not in a loop'],
  ['switch (1) { case 1: break; ^case 3 - 2: break; }', 'this case is in the switch already'],
  ['switch (1) { case ^Tint: break; }', 'this must be a constant'],
  ['^return;', 'this function must return a float4'],
  ['return 1; v = ^dead;', '"dead" is not declared'],
];

// prettier-ignore
const IN_DECLARATIONS: Mistake[] = [
  ['float ^f(bool b) { if (b) return 1; }', '"f" can end without returning a float'],
  ['void f() { ^return 1; }', 'a void function cannot return a value'],
  ['float f() { return ^f(); }', 'f() calls itself'],
  ['void g(); void f() { ^g(); } void g() { f(); }', 'g() calls itself'],
  ['float ^one(float y) { return y; }', 'one(float) is defined twice'],
  ['int ^one(float y);', 'one(float) was declared to return float'],
  ['void f(float a, int b) {} void f(int a, float b) {} void g() { ^f(1, 1); }', 'f(int, int) could mean f(float, int) or f(int, float)'],
  ['void f(float a, float ^a) {}', '"a" is declared twice'],
  ['void f(const float a) { a ^= 1; }', 'cannot be assigned to'],
  ['void f(float ^a = one(1)) {}', 'the default value of "a" must be a constant'],
  ['struct S { float a, ^a; };', '"a" is declared twice'],
  ['struct ^Light { float a; };', 'the type "Light" is declared twice'],
  ['struct S { ^S inner; };', 'there is no type "S"'],
];

function expectAt(attempt: () => unknown, line: number, [code, message]: Mistake) {
  let error: HlslError | undefined;
  try {
    attempt();
  } catch (thrown) {
    error = thrown as HlslError;
  }
  const place = { file: 'a.fx', line, column: code.indexOf('^') + 1 };
  expect(error?.diagnostics).toMatchObject([
    { ...place, message: expect.stringContaining(message) },
  ]);
}

const compile = (statements: string, declarations = '') =>
  compileHlsl(
    `${KNOWN}\n${declarations.replace('^', '')}
float4 Main() : COLOR { float3 v = 0; float2x2 m = 0; Light light;
${statements.replace('^', '')}
return 0; } ${TECHNIQUE}`,
    { file: 'a.fx' },
  );

describe('a mistake is shown where it is', () => {
  it.each(IN_STATEMENTS)('%s', (...mistake) => expectAt(() => compile(mistake[0]), 5, mistake));
  it.each(IN_DECLARATIONS)('%s', (...mistake) =>
    expectAt(() => compile('', mistake[0]), 3, mistake),
  );
});

it('minds a missing definition only where a technique leads to it', () => {
  const code = 'float lost(); float f() { return ^lost(); }';
  expect(compile('', code).techniques[0].passes).toHaveLength(1);
  expectAt(() => compile('f();', code), 3, [code, 'lost() is declared, but never defined']);
});

it("refuses a vertex shader a static variable that takes a pixel shader's work", () => {
  const source = `float4 Tint; static float4 Slope = ddx(Tint);
    float4 VS() : POSITION { return Slope; }
    technique10 T { pass { SetVertexShader(CompileShader(vs_4_0, VS())); } }`;
  expect(() => compileHlsl(source)).toThrow('1:36: only a pixel shader can use ddx');
});

it('warns of what is cut down, and of division by zero', () => {
  expect(compile('v = Tint; v = (float3)Tint; int i = 1; i /= 0;').warnings).toMatchObject([
    { line: 5, column: 3, message: 'float4 is cut down to float3' },
    { line: 5, column: 42, message: 'this divides a whole number by zero' },
  ]);
});

it.each([
  ['Held held;', 'no struct that holds a texture or sampler, as Held does'],
  ['(Held)0;', 'no struct that holds'],
  ['Kept.a;', 'no struct that holds'],
  ['sampler s;', 'a local sampler needs an initial value'],
  ['sampler s = Image; s = Image;', 'WGSL cannot change a sampler'],
])('spoils only the technique that has %s', (code, message) => {
  const declarations =
    'struct Held { float a; sampler s; }; Held Kept; float f(Held h) { return h.a; }';
  expect(compile('', declarations).techniques[0].passes).toHaveLength(1);
  expect(compile(code, declarations).techniques[0].unsupported?.message).toContain(message);
});
