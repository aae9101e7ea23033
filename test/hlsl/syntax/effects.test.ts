import { describe, expect, test } from 'vitest';
import { parseSource } from '../../../src/hlsl/syntax/parse-source.js';
import type { TechniqueSyntax } from '../../../src/hlsl/syntax/tree.js';
import { faultOf, show, showType, statementsOf, variablesOf } from './support.js';

describe('variables', () => {
  test('have modifiers, lengths, a semantic, registers, annotations and a value', () => {
    const [a, b] = variablesOf(`
      shared uniform row_major float2x2 a[][2] : WORLD : register(vs, C4) : register(ps_3_0, c[8])
        <string Name = "A"; bool big = 2 > 1; float2 range = {0, 8 >> 1};>= {{1, 2}, 3,},
        b <int last = 1> : packoffset(c1.y);`);
    expect(a).toMatchObject({
      modifiers: ['shared', 'uniform', 'row_major'],
      lengths: [undefined, { value: 2 }],
      semantic: 'WORLD',
      registers: ['c4', 'c8'],
    });
    expect(a.annotations.map(({ initial }) => show(initial))).toEqual([
      '"A"',
      '(2 > 1)',
      '[0, (8 >> 1)]',
    ]);
    expect(show(a.initial)).toBe('[[1, 2], 3]');
    expect(b).toMatchObject({ semantic: undefined, annotations: [{ name: 'last' }] });
    expect(b.type).toBe(a.type);
  });

  test.each([
    ['unsigned int3 a', 'uint3'],
    ['unsigned a', 'uint'],
    ['Texture2D<unorm float4> a', 'Texture2D<float4>'],
    ['Buffer<vector<float, 2>> a', 'Buffer<vector<float,2>>'],
    ['Texture2DMS<float4, 4> a <>', 'Texture2DMS<float4,4>'],
    ['texture2D a', 'Texture2D'],
    ['VECTOR a', 'vector'],
    ['struct Matrix { int m; }; Matrix a', 'Matrix'],
    ['struct S { int m; }; struct S a', 'S'],
    ['struct point { int m; }; point a', 'point'],
    ['texture Texture; Texture texture', 'texture'],
    ['Unknown a', 'Unknown'],
  ])('may be declared as %s', (source, type) => {
    expect(showType(variablesOf(`${source};`).at(-1).type)).toBe(type);
  });

  test.each([
    [
      'sampler s = Sampler_State { Texture = <t[0]>; Filter = Linear }',
      '{Texture=t[0] Filter=Linear}',
    ],
    ['sampler s = sampler_state { texture = (Texture);; }', '{texture=Texture}'],
    ['sampler s[] = { sampler_state { A = 1; }, other }', '[{A=1}, other]'],
    ['struct Point { int x; }; SamplerState s { Filter = Point; }', '{Filter=Point}'],
    ['SamplerState s = { BorderColor = {1, 2, 3}; }', '{BorderColor=[1, 2, 3]}'],
    ['BlendState s[2] { { BlendEnable[0] = TRUE; }, {} }', '[{BlendEnable[0]=true}, {}]'],
    ['stateblock s = stateblock_state { Mask = Red|Green; }', '{Mask=(Red | Green)}'],
    ['PixelShader s[] = { compile ps_2_0 F(1), NULL }', '[ps_2_0:F(1), NULL]'],
    [
      'GeometryShader s = ConstructGSWithSO(CompileShader(gs_4_0, G()), "A.x;" "B")',
      'ConstructGSWithSO(gs_4_0:G(), "A.x;B")',
    ],
    ["VertexShader s = decl { x } Asm { vs.1.1 ; it's @ {0x}\n mov r0, c[a0.x] }", 'asm'],
  ])('may be objects: %s', (source, value) => {
    expect(show(variablesOf(`${source};`)[0].initial)).toBe(value);
  });
});

test('reads structs, typedefs and buffers, among stray semicolons and pragmas', () => {
  const { items, warnings } = parseSource(`;
    struct S { nointerpolation float2 a : A, linear;; struct { int i; } inner; };;
    #pragma pack_matrix(row_major)
    typedef struct { int i; } T, Pair[2];
    cbuffer Frame : register(b0) { float a;
      #pragma pack_matrix(column_major)
      int b, c; };
    tbuffer { }`);
  expect(items).toMatchObject([
    {
      kind: 'variables',
      variables: [],
      type: {
        name: 'S',
        members: [
          { name: 'a', semantic: 'A', modifiers: ['nointerpolation'] },
          { name: 'linear' },
          { name: 'inner', type: { name: '', members: [{ name: 'i' }] } },
        ],
      },
    },
    { kind: 'packing', order: 'row_major' },
    { kind: 'typedef', variables: [{ name: 'T' }, { name: 'Pair', lengths: [{ value: 2 }] }] },
    { kind: 'buffer', name: 'Frame', declarations: [{}, { variables: [{}, { name: 'c' }] }] },
    { kind: 'packing', order: 'column_major' },
    { kind: 'buffer', name: '', declarations: [] },
  ]);
  expect(warnings).toMatchObject([{ line: 6, message: expect.stringContaining('only after') }]);
});

test('reads functions and prototypes', () => {
  const { items } = parseSource(`
    float f(float, int b = 2);
    inline ps_2_0 float4 g(void) : COLOR0 { };
    [maxvertexcount(3)] void h(triangle V triangle[3], inout PointStream<V> s, uniform float line) {}`);
  expect(items).toMatchObject([
    {
      name: 'f',
      body: undefined,
      parameters: [{ name: '' }, { name: 'b', initial: { value: 2 } }],
    },
    { name: 'g', profile: 'ps_2_0', modifiers: ['inline'], semantic: 'COLOR0', parameters: [] },
    {
      attributes: [{ name: 'maxvertexcount', values: [{ value: 3 }] }],
      parameters: [
        { name: 'triangle', modifiers: ['triangle'], lengths: [{ value: 3 }] },
        { modifiers: ['inout'], type: { name: 'PointStream', element: { name: 'V' } } },
        { name: 'line', modifiers: ['uniform'] },
      ],
    },
  ]);
});

test('reads every statement', () => {
  const statements = statementsOf(`
    [branch] if (a) if (b) discard; else return;
    [unroll(4)] [fastopt] for (int i = 0, j; i < 4; i++) continue;
    for (;;) ;
    while (a) break;
    do { } while (a);
    switch (a) { case 1: case 2: static const int k = 1; break; default: return a; }
    vector<float, 2> v;
    float2(1, 2).x;`);
  expect(statements).toMatchObject([
    { ifFalse: undefined, ifTrue: { ifTrue: { kind: 'discard' }, ifFalse: { kind: 'return' } } },
    { start: { variables: [{}, {}] }, step: { kind: 'step' }, body: { kind: 'continue' } },
    { start: undefined, condition: undefined, body: { kind: 'block', statements: [] } },
    { kind: 'for', condition: { name: 'a' }, body: { kind: 'break' } },
    { kind: 'do', condition: { name: 'a' } },
    {
      cases: [
        { value: { value: 1 }, statements: [] },
        { statements: [{ kind: 'variables' }, { kind: 'break' }] },
        { value: undefined, statements: [{ value: { name: 'a' } }] },
      ],
    },
    { kind: 'variables' },
    { kind: 'expression' },
  ]);
});

test('reads techniques', () => {
  const items = parseSource(`
    Technique { PASS { VertexShader = (Shaders[Indices[i]]); Sampler[1] = <s>; }; pass pass <int a = 1;> {} };
    fxgroup G <int a = 1;> {
      technique10 A <string s = "x";> { pass { SetPixelShader(CompileShader(ps_4_0, F(true))); } }
      technique11 B {}
    }`).items as TechniqueSyntax[];
  expect(items).toMatchObject([
    { name: undefined, version: 9, passes: [{}, { name: 'pass', annotations: [{ name: 'a' }] }] },
    { name: 'A', version: 10, annotations: [{ name: 's' }] },
    { name: 'B', version: 11, passes: [] },
  ]);
  expect(items[0].passes[0].states).toMatchObject([
    { name: 'VertexShader', value: { kind: 'index' } },
    { name: 'Sampler', index: { value: 1 }, value: { name: 's' } },
  ]);
  expect(items[1].passes[0].states).toMatchObject([
    { kind: 'call', name: 'SetPixelShader', values: [{ kind: 'compile', profile: 'ps_4_0' }] },
  ]);
});

test.each([
  ['class A { };', '"class" is not supported'],
  ['interface I { float f(); };', '"interface" is not supported'],
  ['namespace N { }', '"namespace" is not supported'],
  ['struct A : B { };', 'inheritance is not supported'],
  ['struct A { float f() { } };', 'methods are not supported'],
  ['struct A { int a; }\nfloat f() { }', 'expected ";", but found "float"'],
  ['float in;', 'expected a name, but found the keyword "in"'],
  ['float a : A : B;', 'has the semantic A already'],
  ['float a : register(0);', 'expected a register such as s0, but found "0"'],
  ['float a <int b = 1;', 'expected an annotation or ">", but found the end of the file'],
  ['void f(a) { }', 'needs both a type and a name'],
  ['void f() { void g() { }', 'is a "}" missing before it?'],
  ['void f() { else; }', 'has no "if"'],
  ['void f() { switch (a) { b; } }', 'expected "case" or "default"'],
  ['}', 'expected a declaration, a function or a technique, but found "}"'],
  ['pass { }', 'a pass belongs within a technique'],
  ['technique { A = 1; }', 'expected "pass" or "}", but found "A"'],
  ['technique { pass { A = compile F(); } }', 'expected a profile such as vs_3_0 before "F"'],
  ['technique { pass { A = asm { ', 'this asm block has no closing "}"'],
])('refuses %j', (source, message) => expect(faultOf(source).message).toContain(message));
