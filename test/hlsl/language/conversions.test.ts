import { describeCases, operand, SCALARS, type Case } from '../../support/hlsl-cases.js';
import { sharedDevice } from '../../support/hlsl-device.js';
import { converted, count } from './support.js';

const device = sharedDevice();

const SAMPLES = {
  bool: [1, 0, 0, 1],
  int: [-7, 0, 16777217, -(2 ** 31)],
  uint: [7, 0, 2 ** 31 + 5, 2 ** 32 - 1],
  float: [-2.75, 0, 0.5, 1000.875],
};

describeCases(
  device,
  'each kind of number as each other',
  SCALARS.flatMap((from) =>
    [...SCALARS, 'half' as const].flatMap((written): Case[] => {
      const to = written === 'half' ? 'float' : written;
      const given = SAMPLES[from];
      const wanted = given.map((one) => converted(one, from, to));
      const [one, four, square] = [
        operand(from, [given[0]]),
        operand(`${from}4`, given),
        operand(`${from}2x2`, given),
      ];
      const code = `${written} a = ${one}; ${written}4 b = ${four}; show(a); show(b);
        show((${written}2x2)${square}); show(${written}(${one}));`;
      return [[code, [wanted[0], ...wanted, ...wanted, wanted[0]], { within: 0 }]];
    }),
  ),
);

const SHAPES = ['', '1', '2', '3', '4', '1x1', '1x3', '3x1', '2x2', '2x3', '3x2', '4x4'].map(
  (name) => {
    const [rows, columns] = name.includes('x')
      ? name.split('x').map(Number)
      : [1, Number(name || 1)];
    return { name, rows, columns, size: rows * columns, isMatrix: name.includes('x') };
  },
);

/** From the table of casts in Microsoft's reference: undefined where there is none. */
function reshaped(from: (typeof SHAPES)[0], to: (typeof SHAPES)[0]): number[] | undefined {
  if (from.size === 1) return Array(to.size).fill(1);
  if (to.size === 1) return [1];
  if (from.isMatrix && to.isMatrix) {
    if (to.rows > from.rows || to.columns > from.columns) return undefined;
    return count(to.rows, 0).flatMap((row) => count(to.columns, row * from.columns + 1));
  }
  const areLines = [from, to].every(({ rows, columns }) => rows === 1 || columns === 1);
  return from.size === to.size || (areLines && from.size > to.size) ? count(to.size) : undefined;
}

describeCases(
  device,
  'each shape as each other',
  SHAPES.flatMap((from, row) =>
    SHAPES.flatMap((to, column): Case[] => {
      const wanted = reshaped(from, to);
      const [kind, otherKind] = [row, row + column].map((at) => (at % 2 ? 'int' : 'float'));
      const [given, type] = [operand(kind + from.name, count(from.size)), otherKind + to.name];
      const code = column % 3 ? `${type} v = ${given}; show(v);` : `(${type})${given}`;
      return wanted ? [[code, wanted, { type }]] : [];
    }),
  ),
);

// prettier-ignore
describeCases(device, 'constructors, and casts of structs and arrays', [
  ['float4(@float2(1, 2), @3, @true)', [1, 2, 3, 1], { type: 'float4' }],
  ['int4(@1.9, @float2(-2.9, 3.9), @4u)', [1, -2, 3, 4], { type: 'int4' }],
  ['float4(@int2x2(1, 2, 3, 4))', [1, 2, 3, 4]],
  ['float2x3(@float4(1, 2, 3, 4), @int2(5, 6))', count(6)],
  ['float3x2(@float2(1, 2), @float2(3, 4), @float2(5, 6))[2]', [5, 6]],
  ['bool2x1(@0.25, @0)', [1, 0], { type: 'bool2x1' }],
  ['vector<int, 2>(@1.5, @2)', [1, 2], { type: 'int2' }],
  ['matrix<uint, 1, 2>(@1.5, @2)', [1, 2], { type: 'uint1x2' }],
  ['vector v = @2; matrix m = @3; show(v); show(m[3]);', [2, 2, 2, 2, 3, 3, 3, 3], { type: 'float4' }],
  ['Mixed m = (Mixed)@2.5; show(m.f); show(m.i); show(m.b);', [2.5, 2.5, 2, 1]],
  ['Mixed m = (Mixed)@0; show(m.f); show(m.i); show(m.b);', [0, 0, 0, 0]],
  ['Mixed m = (Mixed)@float4(1.5, 2.5, 3.5, 0); show(m.f); show(m.i); show(m.b);', [1.5, 2.5, 3, 0]],
  ['Mixed m = { @1.5, @2, @3, @true }; show((float4)m); show((int2)m); show((float)m);', [1.5, 2, 3, 1, 1, 2, 1.5]],
  ['Mixed m = { @1.5, @2, @3, @true }; Pair p = (Pair)m; show(p.a); show(p.b);', [1, 2]],
  ['Pair p = { @1, @2 }; Twin t = p; show(t.v);', [1, 2]],
  ['float a[4] = (float[4])@int4(1, 2, 3, 4); show(a[0]); show(a[3]);', [1, 4]],
  ['float a[4] = { @1, @2, @3, @4 }; float2 b[2] = (float2[2])a; show(b[1]); show((int3)a);', [3, 4, 1, 2, 3]],
  ['float2 a[2] = { @1, @2, @3, @4 }; float b[4] = a; show(b[2]); show((float2x2)a);', [3, 1, 2, 3, 4]],
  ['int a[3] = (int[3])@7.5; show(a[0] + a[2]);', 14],
  ['Empty e = (Empty)0; Empty f = e; show(past(f, @3));', 3],
  ['narrowed(@float4(1.5, 2.5, 3, 4))', [1, 2], { type: 'int2' }],
  ['float4 v = @1; (float2)v = @float2(5, 6); (float)v += 1; show(v);', [6, 6, 1, 1]],
  ['int i = @1; (void)i++; show(i);', 2],
  ['(float)@16777217 == @16777216.0', true],
  ['(int)@16777217.0', 16777216],
  ['show((bool)@-0.0); show((bool)@1e-30); show((uint)@3e9);', [0, 1, 3e9]],
  ['show((int)@-1e20); show((int)@1e20 > 2147483000); show((uint)@1e20 > 4294967000u);', [-(2 ** 31), 1, 1]],
  ['show(010); show(0x1F); show(1e2); show(.5f); show(2.h); show(3L); show(\'a\');', [8, 31, 100, 0.5, 2, 3, 97]],
  ['show(3.402823466e38); show(1.175494351e-38 * @1e38); show(1e39);', [3.402823466e38, 1.175494351, Infinity]],
  ['dword a = @-1; double b = @1.5; min16int c = @2.5; show(a); show(b); show(c);', [2 ** 32 - 1, 1.5, 2]],
], {
  globals: `struct Mixed { float2 f; int i; bool b; };
    struct Pair { int a, b; };
    struct Twin { int2 v; };
    struct Empty {};
    int past(Empty e, int x) { return x; }
    int2 narrowed(float3 v) { return v; }`,
});
