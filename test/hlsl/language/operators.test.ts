import { describeCases, operand, SCALARS, type Case } from '../../support/hlsl-cases.js';
import { sharedDevice } from '../../support/hlsl-device.js';
import { converted, type Scalar } from './support.js';

const device = sharedDevice();

const LEFT = {
  bool: [1, 0, 1],
  int: [-7, 2147483647, 3],
  uint: [7, 4294967290, 3],
  float: [-7.5, 0, 3],
};
const RIGHT = { bool: [1, 1, 1], int: [2, -5, 3], uint: [2, 33, 3], float: [2, -0.25, 3] };

/** JavaScript's operators are C's, given BigInts for whole numbers. */
const ARITHMETIC = {
  '+': (a, b) => a + b,
  '-': (a, b) => a - b,
  '*': (a, b) => a * b,
  '/': (a, b) => a / b,
  '%': (a, b) => a % b,
};
const BITWISE = { '&': (a, b) => a & b, '|': (a, b) => a | b, '^': (a, b) => a ^ b };
const SHIFTS = { '<<': (a, b) => a << (b & 31n), '>>': (a, b) => a >> (b & 31n) };
const TESTS = {
  '<': (a, b) => a < b,
  '>': (a, b) => a > b,
  '<=': (a, b) => a <= b,
  '>=': (a, b) => a >= b,
  '==': (a, b) => a === b,
  '!=': (a, b) => a !== b,
  '&&': (a, b) => Boolean(a && b),
  '||': (a, b) => Boolean(a || b),
};

function casesOf(operators: object, left: Scalar, right: Scalar): Case {
  const ranks = [1, SCALARS.indexOf(left), operators === SHIFTS ? 0 : SCALARS.indexOf(right)];
  const kind = SCALARS[Math.max(...ranks)];
  // A float's remainder is only as exact as its quotient.
  const a = LEFT[left].map((one) => (kind === 'float' && one > 1e6 ? 1001 : one));
  const b = RIGHT[right];
  const exact = kind === 'float' ? Number : BigInt;
  const wanted = Object.values(operators).flatMap((apply) =>
    a.map((_, at) => {
      const result = apply(
        exact(converted(a[at], left, kind)),
        exact(converted(b[at], right, kind)),
      );
      return typeof result === 'bigint'
        ? converted(Number(BigInt.asIntN(32, result)), 'int', kind)
        : result;
    }),
  );
  const shows = Object.keys(operators).map((operator) => `show(a ${operator} b);`);
  const code = `const ${left}3 a = ${operand(`${left}3`, a)}; const ${right}3 b = ${operand(`${right}3`, b)}; ${shows.join(' ')}`;
  return [code, wanted, { type: operators === TESTS ? 'bool3' : `${kind}3` }];
}

describeCases(
  device,
  'binary operators, on each pair of kinds',
  SCALARS.flatMap((left) =>
    SCALARS.flatMap((right) =>
      [ARITHMETIC, TESTS, ...([left, right].includes('float') ? [] : [BITWISE, SHIFTS])].map(
        (operators) => casesOf(operators, left, right),
      ),
    ),
  ),
);

// prettier-ignore
describeCases(device, 'other operators, and mixed shapes', [
  ['show(-@2.5); show(+@-2); show(-@3u); show(-@true); show(- -@2); show(-@-2147483648);', [-2.5, -2, 2 ** 32 - 3, -1, 2, -(2 ** 31)]],
  ['-@uint2(0, 1)', [0, 2 ** 32 - 1], { type: 'uint2' }],
  ['!@float3(0, 0.5, -1)', [1, 0, 0], { type: 'bool3' }],
  ['show(~@5); show(~@5u); show(~@true);', [-6, 2 ** 32 - 6, -2]],
  ['show(-@float2x2(1, 2, 3, 4)); show(!@int2x1(0, 2)); show(~@int1x2(0, 2));', [-1, -2, -3, -4, 1, 0, -1, -3]],
  ['@1 + @2 * @3 - @8 / @4 % @3 << @1 | @1', ((1 + 2 * 3 - ((8 / 4) % 3)) << 1) | 1],
  ['show(@7 / @2 * @2.0); show(@7 / @2.0); show(@3 > @2 > @1); show(@-1 < @1u);', [6, 3.5, 0, 0]],
  ['@2 * @float3(1, 2, 3)', [2, 4, 6], { type: 'float3' }],
  ['@int4(1, 2, 3, 4) + @float2(0.5, 1)', [1.5, 3], { type: 'float2' }],
  ['@float1(2) * @int2(3, 4)', [6, 8], { type: 'float2' }],
  ['@float2x2(1, 2, 3, 4) * @float2x2(5, 6, 7, 8)', [5, 12, 21, 32], { type: 'float2x2' }],
  ['@12 / @float2x2(1, 2, 3, 4)', [12, 6, 4, 3], { type: 'float2x2' }],
  ['@int2x3(1, 2, 3, 4, 5, 6) - @float2x2(1, 1, 1, 1)', [0, 1, 3, 4], { type: 'float2x2' }],
  ['@float2x2(1, 2, 3, 4) > @2', [0, 0, 1, 1], { type: 'bool2x2' }],
  ['@float1x3(1, 2, 3) + @float3(1, 1, 1)', [2, 3, 4]],
  ['@float2x2(1, 2, 3, 4) + @float4(1, 1, 1, 1)', [2, 3, 4, 5]],
  ['show(@1 << @uint2(1, 35)); show(@int2(-8, 8) >> @1);', [2, 8, -4, 4]],
  ['@true ? @1 : @2.5', 1, { type: 'float' }],
  ['@float3(0, 2, -1) ? @int3(1, 2, 3) : @9', [9, 2, 3], { type: 'int3' }],
  ['@bool2(1, 0) ? @1 : @2', [1, 2], { type: 'int2' }],
  ['@bool2x2(1, 0, 0, 1) ? @float2x2(1, 2, 3, 4) : @0', [1, 0, 0, 4], { type: 'float2x2' }],
  ['@false ? @1 : @false ? @2 : @3', 3],
  ['Pair a = { 1, 2 }, b = { 3, 4 }; show((@true ? a : b).y); show((@0 ? a : b).x);', [2, 3]],
  ['@0.1 + @0.2 == @0.3', Math.fround(Math.fround(0.1) + Math.fround(0.2)) === Math.fround(0.3)],
], { globals: 'struct Pair { int x, y; };' });

// prettier-ignore
describeCases(device, 'what WGSL refuses in a constant', [
  ['show(@1.0 / @0.0); show(@-1.0 / @0.0); ', [Infinity, -Infinity]],
  ['show(@7u / @0u); show(@7u % @0u); show(@int2(7, -7) / @int2(0, 0)); show(@int2(7, 7) % @int2(4, 0));', [2 ** 32 - 1, 2 ** 32 - 1, -1, 1, 3, -1]],
  ['show(@-2147483648 / @-1); show(@-2147483648 % @-1);', [-(2 ** 31), 0]],
  ['show(@2147483647 + @1); show(@65536 * @65537); show(@0u - @1u);', [-(2 ** 31), 65536, 2 ** 32 - 1]],
  ['show(@3e38 * @10.0); show(@-3e38 - @3e38);', [Infinity, -Infinity]],
  ['show(@1 << @31); show(@3 << @32); show(@0xffffffffu << @4); show(@16 >> @-30);', [-(2 ** 31), 3, 2 ** 32 - 16, 4]],
  ['show(isnan(sqrt(@-1.0))); show(rsqrt(@0.0)); show(exp(@1000.0) > 1e38); show(log(@0.0) < -80);', [1, Infinity, 1, 1]],
  ['show(mad(@3e38, @10.0, 1 + Pixel.x)); show(mad(@65536, @65537, @1)); show(ldexp(@1.0, @200.0) > 1e38);', [Infinity, 65537, 1]],
  ['show(clamp(@1.0, @3.0, @2.0)); show(smoothstep(@1.0, @1.0, @2.0));', [2, 1]],
  ['dot(@int2(2147483647, 1), @int2(2147483647, 1))', 2],
  [`if (@false) show(@1 / @0 + @1.0 % @0.0 + acos(@2.0) + pow(@0.0, @-1.0) + normalize(@float2(0, 0)) + cosh(@1e3)
     + refract(@float2(3e38, 0), @float2(3e38, 1), @3e38) + determinant(@float2x2(3e38, 0, 0, 3e38)) + lit(@1, @3e38, @9).z
     + length(@float2(3e38, 3e38)) + lerp(@3e38, @-3e38, @9) + degrees(@3e38) + fmod(@1, @0) + asfloat(@0xffffffffu));
    show(1);`, 1],
  ['static const float far[2] = { 1.#INF, -1e39 }; show(far[@0]); show(far[@1]);', [Infinity, -Infinity]],
], { mixed: true });

// prettier-ignore
describeCases(device, 'assignments, and the order of side effects', [
  ['int a = @7; show(a += @3); show(a -= @1); show(a *= @2.5); show(a /= @4); show(a %= @3);', [10, 9, 22, 5, 2], { type: 'int' }],
  ['uint a = @6; show(a <<= @2); show(a >>= @1); show(a &= @10); show(a |= @3); show(a ^= @1);', [24, 12, 8, 11, 10], { type: 'uint' }],
  ['float3 v = @1; v *= @float4(1, 2, 3, 4); v += @1; show(v);', [2, 3, 4]],
  ['float s = @1; s += @float3(5, 6, 7); show(s);', 6],
  ['float2x2 m = @float2x2(1, 2, 3, 4); m *= m; m++; show(m);', [2, 5, 10, 17]],
  ['bool b = @true; b &= @false; show(b); b |= @2; show(b); b += 1; show(b);', [0, 1, 1]],
  ['float a; int b; float c; a = b = c = @2.5; show(a); show(b); show(c);', [2, 2, 2.5]],
  ['int i = @5; show(i++); show(++i); show(i--); show(--i); show(i);', [5, 7, 7, 5, 5]],
  ['float2 v = @float2(0.5, 2); show(v++); show(--v.yx); show(v);', [0.5, 2, 2, 0.5, 0.5, 2]],
  ['uint u = @0; u--; show(u);', 2 ** 32 - 1],
  ['int i = @1; show(int3(i++, i++, i)); show(i + (i = @10));', [1, 2, 3, 13]],
  ['int i = @1; show((i += 2, i *= 3, i + 1));', 10],
  ['show(next() * 100 + next() * 10 + next()); show(peek() * 10 + next());', [123, 34]],
  ['next(); @1 + next(); show(Count);', 2],
  ['bool b = @false && next(); b = @true || next(); show(Count);', 2],
  ['show(@true ? next() : next()); show(Count);', [1, 2]],
  ['@true ? bump() : bump(); show(Count);', 2],
  ['int a[3] = { 0, 0, 0 }; int i = @0; a[i++] += 5; a[i++]++; show(int4(a[0], a[1], a[2], i));', [5, 1, 0, 2]],
  ['int a[3] = { 0, 0, 0 }; a[next()] += @5; show(a[1]); show(Count);', [5, 1]],
  ['float a[3] = { 0, 2, 3 }; show(a[a[1] = @1]);', 1],
  ['int i = @1; int a[] = { i++, i++, i }; show(int3(a[0], a[1], a[2]));', [1, 2, 3]],
], {
  globals: `static int Count;
    int next() { return ++Count; }
    int peek() { return Count; }
    void bump() { Count++; }`,
});
