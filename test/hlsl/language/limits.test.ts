import { compileHlsl } from 'mortise/hlsl';
import { expect, it } from 'vitest';
import { failure } from '../../support/errors.js';
import { pipelineOf, sharedDevice, TECHNIQUE } from '../../support/hlsl-device.js';
import { count } from './support.js';

const device = sharedDevice('null');

const compile = (statements: string, declarations = '') =>
  compileHlsl(
    `float U; ${declarations} float4 Main() : COLOR { float x = U; ${statements} return x; } ${TECHNIQUE}`,
    { limits: { nesting: 600 } },
  );
const many = (length: number, write: (at: number) => string) => count(length).map(write).join(' ');
const wrapped = (before: string, inner: string, after: string, depth: number) =>
  before.repeat(depth) + inner + after.repeat(depth);

it.each([
  ['a sum', `x = ${'x + '.repeat(590)}x;`],
  ['calls', `x = ${wrapped('sin(', 'x', ')', 290)};`],
  ['repeated operands', `x = ${wrapped('smoothstep(x, 1, atan2(pow(', 'x', ', 8), x))', 90)};`],
  ['matrices of whole numbers', `int4x4 m = x; x = ${wrapped('mul(m, -', 'm', ')', 40)}._11;`],
  ['swizzles', `float2 v = x; v${'.yx'.repeat(590)} = 1; x = x${'.xxxx.w'.repeat(290)} + v.x;`],
  ['indices', `int a[2]; x = ${wrapped('a[', 'x', ']', 290)};`],
  ['conditionals', `x = ${'x ? 1 : '.repeat(290)}x;`],
  ['else-ifs', `${many(580, (at) => `if (x++ == ${at}) x = 0; else`)} x = 1;`],
  ['cases that fall through', `switch (x) { ${many(1000, (at) => `case ${at}: x++;`)} }`],
  [
    'switches that fall through',
    wrapped('switch (x) { case 0: x++; case 1: x++; case 2: ', 'x++;', '}', 16),
  ],
  ['a large array', 'float a[32767] = (float[32767])0; x = a[x];'],
])('writes WGSL of a fair size that Dawn takes, for %s', async (_, code) => {
  const effect = compile(code);
  expect(effect.declarations.join().length).toBeLessThan(code.length * 200);
  await pipelineOf(device(), effect);
});

it.each([
  ['if (x) ', '', 40],
  ['while (x) ', '', 40],
  ['do ', ' while (x);', 40],
  ['if (x) x++; else if (x++) { ', '}', 20],
  [`${'if (x) x++; else '.repeat(5)}if (x) {`, '}', 12],
  ['switch (x) { case 0: x++; case 1: ', '}', 16],
])('nests "%s" as deep as WGSL can, and then says so', async (before, after, depth) => {
  const inner = `x = ${wrapped('-sin(', 'x', ')', 30)};`;
  const at = (levels: number) => compile(wrapped(before, inner, after, levels));
  let deepest = depth;
  while (!at(deepest + 1).techniques[0].unsupported) deepest++;
  await pipelineOf(device(), at(deepest));
  expect(at(deepest + 1).techniques[0].unsupported?.message).toContain('nests too deep');
});

const callChain = (length: number, around: (call: string) => string) =>
  many(length + 1, (at) => `float f${at}(float x);`) +
  many(length, (at) => `float f${at}(float x) { return ${around(`f${at + 1}(x)`)}; }`) +
  `float f${length + 1}(float x) { return x; }`;

it.each([
  ['float a[32768];', '', 'float[32768] is too large'],
  ['float4 a[65536][65536][65536];', '', 'is too large'],
  [
    '',
    `struct S0 {}; ${many(14, (at) => `struct S${at} { S${at - 1} a, b, c, d; };`)}`,
    'is too large',
  ],
  [
    '',
    `struct S0 { float a; }; ${many(20, (at) => `struct S${at} { S${at - 1} a; };`)}`,
    'nest over 15 deep',
  ],
  [`float a${'[1]'.repeat(16)};`, '', 'nest over 15 deep'],
  ['', `struct S { ${many(1024, (at) => `float m${at};`)} };`, 'S has over 1023 members'],
  ['', `void f(${count(256).map((at) => `float p${at}`)}) {}`, '"f" has over 255 parameters'],
  [many(1000, () => '(float[30000])0;'), '', 'numbers are made or copied'],
  ['', many(1000, (at) => `static float a${at}[30000];`), 'numbers are made or copied'],
  ['', callChain(60, String), 'calls nest over 48 deep'],
  ['', callChain(40, (call) => wrapped('sin(', call, ')', 250)), 'nests over 640 deep'],
  ['', callChain(47, (call) => wrapped('sin(', call, ')', 12)), 'nests over 640 deep'],
])('refuses what would use up memory or the stack (%#)', (statements, declarations, message) => {
  expect(() => compile(statements, declarations)).toThrow(failure('shader-invalid', message));
});

it('stops warning after a while', () => {
  expect(compile('x = x.xx;'.repeat(1000)).warnings).toHaveLength(200);
});
