import { expect, test } from 'vitest';
import { parseSource } from '../../../src/hlsl/syntax/parse-source.js';
import { failure } from '../../support/errors.js';
import { faultOf, filesOf, variablesOf } from './support.js';

const lines = (count: number, line: (i: number) => string) =>
  Array.from({ length: count }, (_, i) => `${line(i)}\n`).join('');

test.each([
  ['tokens', `#define M0 ;\n${lines(40, (i) => `#define M${i + 1} M${i} M${i}`)}M40`],
  ['nothing', `#define M0\n${lines(40, (i) => `#define M${i + 1} M${i} M${i}`)}M40`],
  ['arguments', `#define F(x) x x\n${'F('.repeat(40)};${')'.repeat(40)}`],
  ['one name', `#define J(x) x##x\n#define F(x) J(x)\n${'F('.repeat(40)}a${')'.repeat(40)}`],
  ['one string', `#define S(x) #x\n#define F(x) S(x)\n${'F('.repeat(40)}a${')'.repeat(40)}`],
])('refuses macros that double %s at each step', (_, source) => {
  expect(faultOf(source).message).toContain('raise limits.macroTokens');
});

test('refuses includes that loop or multiply', () => {
  expect(faultOf('#include "a"', filesOf({ a: '#include "a"' })).message).toContain(
    'a includes itself',
  );
  const include = (file: string) => ({
    file,
    source: file.length < 40 ? `#include "${file}x"\n`.repeat(2) : '',
  });
  expect(faultOf('#include "x"', { include }).message).toContain('limits.includedCharacters');
});

const value = (code: string) => `int a = ${code};`;
const body = (code: string) => `void f() { ${code} }`;
const nests: [
  string,
  (nest: (open: string, middle?: string, close?: string) => string) => string,
][] = [
  ['brackets', (nest) => value(nest('(', '1', ')'))],
  ['calls', (nest) => value(nest('f(', '1', ')'))],
  ['indices', (nest) => value(nest('a[', '1', ']'))],
  ['signs', (nest) => value(nest('!', '1'))],
  ['casts', (nest) => value(nest('(int)', '1'))],
  ['sums', (nest) => value(nest('1 + ', '1'))],
  ['swizzles', (nest) => value(nest('', 'a', '.x'))],
  ['choices', (nest) => value(nest('a ? b : ', 'c'))],
  ['lists', (nest) => value(nest('{', '1', '}'))],
  ['states', (nest) => value(nest('sampler_state { A = ', '1', '; }'))],
  ['assignments', (nest) => body(nest('a = ', '1;'))],
  ['commas', (nest) => body(nest('a, ', 'a;'))],
  ['blocks', (nest) => body(nest('{', '', '}'))],
  ['else-ifs', (nest) => body(nest('if (a) ; else ', ';'))],
  ['structs', (nest) => nest('struct { ', 'int a;', ' } a;')],
  ['types', (nest) => `${nest('Buffer<', 'int', '>')} a;`],
  ['dimensions', (nest) => `int a${nest('[1]')};`],
  ['annotations', (nest) => nest('int a <', '', '>;')],
  ['conditions', (nest) => `#if ${nest('(', '1', ')')}\n#endif`],
  ['macro arguments', (nest) => `#define F(x) x\n${nest('F(', '', ')')}`],
];

test.each(nests)('bounds nested %s before the stack does', (_, write) => {
  const source = (count: number) =>
    write((open, middle = '', close = '') => open.repeat(count) + middle + close.repeat(count));
  const limits = { nesting: 600, macroTokens: 1e7 };
  expect(() => parseSource(source(100))).not.toThrow();
  expect(faultOf(source(310)).message).toContain('limits.nesting');
  expect(faultOf(source(1000), { limits }).message).toContain('more than 600 deep');
});

test('adds up chains that lie within chains, but not those that lie side by side', () => {
  const chain = ' + 1'.repeat(200);
  expect(faultOf(value(`(1${chain})${chain}`)).message).toContain('limits.nesting');
  expect(variablesOf(value(`f(1${chain}, 1${chain}) * (1${chain})`))).toHaveLength(1);
  expect(variablesOf(value(`{${'a.x + 1, '.repeat(5000)}}`))).toHaveLength(1);
});

test('checks its arguments', () => {
  const withLimits = (limits: object) => () => parseSource('', { limits });
  expect(withLimits({ nest: 1 })).toThrow(failure('unknown-name', 'nesting'));
  expect(withLimits({ macroTokens: NaN })).toThrow(failure('invalid-argument', 'macroTokens'));
  expect(withLimits({ nesting: 1e6 })).toThrow(failure('invalid-argument', 'from 0 to 600'));
  expect(() => parseSource(undefined)).toThrow(failure('invalid-argument', 'HLSL source'));
});
