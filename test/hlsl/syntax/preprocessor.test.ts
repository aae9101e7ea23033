import { describe, expect, test, vi } from 'vitest';
import { MortiseError } from '../../../src/errors/mortise-error.js';
import { parseSource } from '../../../src/hlsl/syntax/parse-source.js';
import { failure } from '../../support/errors.js';
import { expand, faultOf, filesOf, variablesOf } from './support.js';

describe('text', () => {
  const source = '// café\n#define N \\\n  3\nfloat a[N];\nfloat b;';
  const utf16 = Buffer.from(`\ufeff${source}`, 'utf16le');

  test.each([
    ['a string with a mark', `\ufeff${source}`],
    ['UTF-8 with a mark', Buffer.from(`\ufeff${source}`)],
    ['UTF-16', utf16],
    ['UTF-16 with no mark', utf16.subarray(2)],
    ['big-endian UTF-16', Buffer.from(utf16).swap16()],
    ['a code page', Buffer.from(source, 'latin1')],
    ['CR LF', source.replaceAll('\n', '\r\n')],
    ['CR', source.replaceAll('\n', '\r')],
    ['CR CR LF', source.replaceAll('\n', '\r\r\n')],
    ['blanks after a continuation', source.replace('\\', '\\ \t')],
    ['no-break spaces', source.replaceAll(' ', '\u00a0')],
    ['Ctrl-Z', `${source}\x1a left over`],
    ['zeros at the end', `${source}\0\0\0`],
  ])('reads %s', (_, form) => {
    expect(variablesOf(form)).toMatchObject([
      { name: 'a', lengths: [{ value: 3 }] },
      { name: 'b' },
    ]);
  });

  test('a Shift-JIS letter that ends in the byte of a backslash continues no comment', () => {
    expect(variablesOf(Buffer.from('// \x95\x5c\nfloat a;', 'latin1'))).toHaveLength(1);
  });

  test.each([
    ['fl\\\noat +\\\n= 1\\\n2', 'float += 12'],
    ['a // b \\\n c\nd', 'a d'],
    ['a/**/b /* // */ c // /*\nd', 'a b c d'],
    ['"// \\" /*" x', '"// \\" /*" x'],
    ['/* */ # /* */ define A 1 /*\n*/ 2\nA', '1 2'],
    ['a+++b>>=c', 'a ++ + b >>= c'],
    ['0xE+1 1e+1 1.xx 1..x 1.5f.r', '0xE + 1 1e+1 1 . xx 1. . x 1.5f . r'],
  ])('cuts %j into tokens', (text, tokens) => expect(expand(text)).toBe(tokens));
});

describe('macros', () => {
  test.each([
    ['#define A B\n#define B 2\nA', '2'],
    ['#define A A + B\n#define B A\nA B', 'A + A A + B'],
    ['#define A 1\n#undef A\nA', 'A'],
    ['#define F (x)\nF(1)', '( x ) ( 1 )'],
    ['#define F(x) [x]\nF + F\n((1, 2)) F()', 'F + [ ( 1 , 2 ) ] [ ]'],
    ['#define F() 1\nF()', '1'],
    ['#define F(x) [x]\nF(F(1))', '[ [ 1 ] ]'],
    ['#define F(x) [x]\n#define G F\nG(1)', '[ 1 ]'],
    ['#define F(x) x\n#define A a A\nF(F(A))', 'a A'],
    ['#define F(x) x F\nF(1)(2)', '1 F ( 2 )'],
    ['#define F(a) a*G\n#define G(a) F(a)\nF(2)(9)', '2 * 9 * G'],
    ['#define F(x) x\n#define A F(A\nA)', 'A'],
    ['#define S(x) #x\n#define A 1\nS( A  +"\\n"\n b) S()', '"A +\\"\\\\n\\" b" ""'],
    ['#define S(x) #x\n#define T(x) S(x)\n#define A 1\nT(A+A)', '"1+1"'],
    ['#define J(a, b) a ## b\n#define A 1\n#define AA 2\nJ(A, A) J(A,) J(,) J(+, =)', '2 1 +='],
    ['#define J(a, b, c) x a##b##c\nJ(,,z) J(y,,z) J(1 2,3,4 5)', 'x z x yz x 1 234 5'],
    ['#define M(r, c) float##r##x##c\nM(4, 3)', 'float4x3'],
    ['#define S(n) n##.Sample(n##Sampler)\nS(t)', 't . Sample ( tSampler )'],
    ['#define J(a, b) a##b\nJ(/, *) J(/, /) x', '/ * / / x'],
    ['#define V(a, ...) a(__VA_ARGS__)\nV(f) V(f, 1, 2)', 'f ( ) f ( 1 , 2 )'],
    ['#define V(a, rest...) f(a, ## rest)\nV(1) V(1, 2)', 'f ( 1 ) f ( 1 , 2 )'],
    ['#define F(x) x\nF(\n#if 0\na\n#else\nb\n#endif\n)', 'b'],
    ['#define H #\nH define A', '# define A'],
    ['#define __proto__ 1\n__proto__ constructor', '1 constructor'],
    ['#define L __LINE__\n\\\n\nL __FILE__', '4 "effect.fx"'],
    ['#line 50 "b.fx"\n__LINE__ __FILE__\n#line 7\n\n__LINE__', '50 "b.fx" 8'],
    ['#\n#pragma warning(disable: 1) $\nx', 'x'],
  ])('expands %j', (text, tokens) => expect(expand(text)).toBe(tokens));

  test('takes defines, of which false is none', () => {
    const defines = { A: true, B: -1.5, C: 'x y', D: '', 'F(x)': 'x*x', NO: false };
    expect(expand('A B C D F(2)\n#ifdef NO\nno\n#endif', { defines })).toBe('1 - 1.5 x y 2 * 2');
    expect(() => expand('', { defines: { 'A B': 1 } })).toThrow(failure('invalid-argument', 'A B'));
    expect(() => expand('', { defines: { A: NaN } })).toThrow(failure('invalid-argument', 'NaN'));
  });

  test('warns of a different definition, #warning and words after a condition', () => {
    const source =
      '#define A 1\n#define A  1\n#define A 2\n#warning mind  this\n#if A A\nint a[A];\n#endif A';
    expect(parseSource(source).warnings).toMatchObject([
      { line: 3, message: expect.stringContaining('A is defined again') },
      { line: 4, message: '#warning mind this' },
      { line: 5, column: 7 },
    ]);
    expect(variablesOf(source)[0].lengths).toMatchObject([{ value: 2 }]);
  });
});

describe('conditions', () => {
  test.each([
    '1 + 2 * 3 == 7',
    '-7 / 2 == -3 && -7 % 2 == -1',
    '(1 << 40 >> 39) == 2 && -4 >> 1 == -2',
    '(6 & 3 | 8 ^ 1) == 11 && ~0 == -1',
    '-1 < 0 && -1 > 0u',
    "0x10 == 020 && 16L == 16 && 'a' == 97 && '\\n' == 10",
    '0x7fffffffffffffff + 1 < 0',
    'defined TWO && defined(TWO) && !defined NONE && defined __LINE__',
    'TWO == 2 && NONE == 0 && HAS_TWO',
    'true && !false',
    '1 || 1 / 0',
    '!(0 && 1 % 0)',
    '(0 ? 1 / 0 : 1 ? 5 : 6) == 5',
  ])('%s holds', (condition) => {
    const defines = { TWO: '(1 + 1)', HAS_TWO: 'defined(TWO)' };
    const text = `#if !(${condition})\nno\n#elif ${condition}\nyes\n#else\nno\n#endif`;
    expect(expand(text, { defines })).toBe('yes');
  });

  test('a skipped group may hold anything', () => {
    const skipped = 'don\'t "\n@ é 0xZ\n#nonsense\n#include\n#error\n#if 1 +\n#else\nno\n#endif';
    expect(expand(`#ifdef A\n${skipped}\n#elif 1\nyes\n#elif 1 / 0\nno\n#endif`)).toBe('yes');
    expect(expand('#ifndef A\na\n/*\n#else\n*/\nb\n#endif')).toBe('a b');
  });
});

describe('includes', () => {
  test('are quoted, angled or computed, with forward slashes', () => {
    const text =
      '#include "d\\n.h"\n#include <d\\\\n.h>\n#define Q "d/n.h"\n#include Q\n#define A <d/n.h>\n#include A';
    expect(expand(text, filesOf({ 'd/n.h': 'x' }))).toBe('x x x x');
  });

  test('are asked for once from each file, and listed once', () => {
    const sources = {
      a: '#line 1 "other"\n#include "b"',
      b: Buffer.from('#pragma once\r\nint b;'),
    };
    const include = vi.fn((path: string) => ({ file: `lib/${path}`, source: sources[path] }));
    const { items, includes } = parseSource('#include "a"\n#include "a"\n#include "b"', {
      file: 'top.fx',
      include,
    });
    expect(items).toHaveLength(1);
    expect(includes).toEqual(['lib/a', 'lib/b']);
    expect(include.mock.calls).toEqual([
      ['a', 'top.fx'],
      ['b', 'lib/a'],
      ['b', 'top.fx'],
    ]);
  });

  test('let what is thrown pass, unless it is a MortiseError', () => {
    const throwing = (thrown: unknown) => ({
      include: () => {
        throw thrown;
      },
    });
    const signal = { fetch: 'a' };
    const parse = vi.fn(() => parseSource('#include "a"', throwing(signal)));
    expect(parse).toThrow();
    expect(parse.mock.results[0].value).toBe(signal);
    expect(
      faultOf('\n#include "a"', throwing(new MortiseError('file-unreadable', 'Locked.'))),
    ).toMatchObject({ line: 2, message: 'cannot include "a": Locked.' });
  });

  test('must close their own conditionals', () => {
    expect(faultOf('#include "a"\n#endif', filesOf({ a: '#if 1' })).file).toBe('a');
  });
});

test.each([
  ['#error Not  here', '#error Not here'],
  ['#defin A', 'expected a directive such as define, if or include, but found "defin"'],
  ['#define', 'expected the name of a macro, but found the end of the line'],
  ['#define F(a, a)', 'two parameters named a'],
  ['#define F(a', 'expected "," or ")"'],
  ['#define F(a) #b', 'a parameter of the macro after "#"'],
  ['#define A x ##', '"##" needs something'],
  ['#define F(a) a\nF(1, 2)', 'F takes 1 argument, not 2'],
  ['#define F(a) a\nF(1', 'no closing ")"'],
  ['#if', 'expected a whole number, but found the end of the line'],
  ['#if 1.5', 'expected a whole number, but found "1.5"'],
  ['#if (1', 'expected ")"'],
  ['#if 1 / 0', 'divides by zero'],
  ['#ifdef A', 'this #ifdef has no #endif'],
  ['#else', 'this #else has no #if'],
  ['#if 1\n#else\n#elif 1', '#elif cannot follow #else'],
  ['#include a.h', 'expected "file" or <file>'],
  ['#include "a.h"', 'cannot find the included file "a.h"'],
  ['#line x', 'expected a line number'],
  ['/* a', 'this comment has no closing'],
])('refuses %j', (source, message) => {
  expect(faultOf(source, filesOf({})).message).toContain(message);
});
