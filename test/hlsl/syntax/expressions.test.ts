import { expect, test } from 'vitest';
import { isBuiltInType } from '../../../src/hlsl/syntax/built-in-types.js';
import type { StatementOf } from '../../../src/hlsl/syntax/tree.js';
import { faultOf, show, statementsOf, variablesOf } from './support.js';

const shown = (code: string, before = 'struct S { int a; }; typedef float T;') =>
  show((statementsOf(code, before).at(-1) as StatementOf<'expression'>).value);

test.each([
  [
    'a || b && c | d ^ e & f == g < h << i + j * k',
    '(a || (b && (c | (d ^ (e & (f == (g < (h << (i + (j * k))))))))))',
  ],
  ['a - b - c / d % e', '((a - b) - ((c / d) % e))'],
  ['a = b += c >>= d', '(a = (b += (c >>= d)))'],
  ['a ? b, c : d ? e : f = g', '(a ? (b, c) : (d ? e : (f = g)))'],
  ['a, b, c', '((a, b), c)'],
  ['-a++ - --b * !~c', '((-(a++)) - ((--b) * (!(~c))))'],
  ['t.Sample(s, uv)[1].x', 't.Sample(s, uv)[1].x'],
  ['a < b > c', '((a < b) > c)'],
  ['(a) - b', '(a - b)'],
  ['(T) - b', '((-b) as T)'],
  ['(S)0', '(0 as S)'],
  ['(Misspelt)0', '(0 as Misspelt)'],
  ['(float3x3)(half)m[0] * 2', '(((m[0] as half) as float3x3) * 2)'],
  ['(const unsigned int)a', '(a as uint)'],
  ['(float[2][N])a', '(a as float[2][N])'],
  ['(matrix<float, 1 + 1, 2>)a', '(a as matrix<float,(1 + 1),2>)'],
  ['(vector<int, 2>(1, 2)).x', 'new vector<int,2>(1, 2).x'],
  ['float2(a, T(b))[i]', 'new float2(a, new T(b))[i]'],
  ['1.xxx + 0.5.rr', '(1.xxx + 0.5.rr)'],
  ['f(TRUE, False, null)', 'f(true, false, NULL)'],
  ['f("a\\t" "\\x41\\101\\"", "c:\\dir")', 'f("a\\tAA\\"", "c:\\\\dir")'],
  ['float T; (T) - b', '(T - b)'],
  ['{ float T; } (T) - b', '((-b) as T)'],
  ['typedef int a; (a) - b', '((-b) as a)'],
  ['float3 vector, True; vector.x < True', '(vector.x < True)'],
  [
    'float point, line, sample, linear, pass; sample = point * line - linear / pass',
    '(sample = ((point * line) - (linear / pass)))',
  ],
])('reads %s', (code, tree) => expect(shown(`${code};`)).toBe(tree));

test('a function hides a type, but a member, an annotation or a past parameter does not', () => {
  expect(shown('Vector(1);', 'float Vector(float x);')).toBe('Vector(1)');
  const before = 'struct S { int matrix; }; int a <int matrix = 1;>; void f(int matrix) {}';
  expect(shown('(matrix) - 1;', before)).toBe('((-1) as matrix)');
});

test.each([
  ['0', 0, 'int'],
  ['017', 15, 'int'],
  ['0X1f', 31, 'int'],
  ['1L', 1, 'int'],
  ["'A'", 65, 'int'],
  ['2147483647', 2147483647, 'int'],
  ['-2147483648', -2147483648, 'int'],
  ['1u', 1, 'uint'],
  ['1UL', 1, 'uint'],
  ['0xFFFFFFFF', 4294967295, 'uint'],
  ['10000000000', 1e10, 'float'],
  ['-3000000000', -3e9, 'float'],
  ['1.', 1, 'float'],
  ['1.f', 1, 'float'],
  ['2f', 2, 'float'],
  ['.5h', 0.5, 'float'],
  ['09.5L', 9.5, 'float'],
  ['1e-3', 0.001, 'float'],
  ['1.E+2F', 100, 'float'],
  ['1.#INF', Infinity, 'float'],
  ['1.#QNAN', NaN, 'float'],
])('reads the number %s', (text, value, type) => {
  expect(variablesOf(`float a = ${text};`)[0].initial).toMatchObject({
    kind: 'number',
    value,
    type,
  });
});

test.each([
  ['09', 'one that begins with 0 is octal'],
  ['1e', '"1e" is not a number'],
  ['0x', '"0x" is not a number'],
  ['0x100000000', 'does not fit in 32 bits'],
  ['"open', 'a string with no closing quote'],
  ['−1', 'the character "−" (U+2212)'],
  ['float3', 'found the type "float3"'],
  ['f(1 2)', 'expected "," or ")", but found "2"'],
  ['a ? b', 'expected ":", but found ";"'],
  ['a.', 'expected the name of a member'],
  ['A::b', '"::" is not supported'],
])('refuses %s', (text, message) => {
  expect(faultOf(`float a = ${text};`).message).toContain(message);
});

test('knows the built-in types', () => {
  const types = [
    'void',
    'half2x4',
    'min16float3',
    'MATRIX',
    'texture2D',
    'samplerCUBE',
    'PointStream',
  ];
  expect(types.filter(isBuiltInType)).toEqual(types);
  expect(['float5', 'float4x', 'Float4', 'point', 'constructor'].filter(isBuiltInType)).toEqual([]);
});
