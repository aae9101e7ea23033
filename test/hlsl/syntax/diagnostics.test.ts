import { expect, test } from 'vitest';
import { parseSource } from '../../../src/hlsl/syntax/parse-source.js';
import { failure } from '../../support/errors.js';
import { faultOf, filesOf } from './support.js';

test('gives the place, the line and a caret that follows tabs', () => {
  const source = '#define A \\\r\n 1\r\n\tint a = A +;';
  const message = 'expected an expression, but found ";"';
  const text = `a.fx:3:13: ${message}\n\tint a = A +;\n\t           ^`;
  expect(faultOf(source, { file: 'a.fx' })).toEqual({
    file: 'a.fx',
    line: 3,
    column: 13,
    message,
    text,
  });
  expect(() => parseSource(source, { file: 'a.fx' })).toThrow(failure('shader-invalid', text));
});

test('leads from the use of a macro into its body, and out through includes', () => {
  const files = filesOf({ 'b.h': '\nint a = OUTER;' });
  const source = '#define INNER 1 + ]\n#define OUTER (INNER)\n#include "b.h"';
  expect(faultOf(source, files).text.split('\n')).toEqual([
    'b.h:2:9: expected an expression, but found "]"',
    'int a = OUTER;',
    '        ^',
    'effect.fx:2:16: note: in the macro OUTER',
    '#define OUTER (INNER)',
    '               ^',
    'effect.fx:1:19: note: in the macro INNER',
    '#define INNER 1 + ]',
    '                  ^',
    'effect.fx:3:10: note: included from here',
    '#include "b.h"',
    '         ^',
  ]);
});

test("puts a fault in a macro's argument where the argument is", () => {
  expect(faultOf('#define F(x) x\nint a = F(\n  1 + ]);')).toMatchObject({ line: 3, column: 7 });
});

test('follows #line, and still shows the source', () => {
  const { text } = faultOf('\n#line 40 "dir\\new.fx"\n\nint $;');
  expect(text).toBe('dir\\new.fx:41:5: expected a name, but found "$"\nint $;\n    ^');
});

test('puts a missing semicolon or brace after the token before it', () => {
  expect(faultOf('int a\n\nint b;')).toMatchObject({ line: 1, column: 6 });
  expect(faultOf('void f() {\n// end\n')).toMatchObject({ line: 1, column: 11 });
});

test('shortens a long line and a long chain of macros', () => {
  const [, line, caret] = faultOf(`${'int a; '.repeat(999)}$ ${'int b; '.repeat(999)}`).text.split(
    '\n',
  );
  expect(line.length).toBeLessThanOrEqual(200);
  expect(line[caret.indexOf('^')]).toBe('$');

  const chain = Array.from({ length: 20_000 }, (_, i) => `#define M${i + 1} M${i}\n`).join('');
  expect(faultOf(`#define M0 $\n${chain}M20000`).text).toContain('\n(and 19991 more)\n');
});
