import { compileHlsl } from 'mortise/hlsl';
import { beforeAll, describe, expect, it } from 'vitest';
import { drawFloats, TECHNIQUE } from './hlsl-device.js';

/**
 * HLSL, and the numbers that it must give.
 *
 * The code is an expression, or statements that call `show` on their results. An operand is marked
 * `@2`, `@2.5`, `@2u`, `@true` or `@float2(1, 2)`, and is tried both as a constant and as a uniform.
 * `Pixel` is the position of the pixel.
 */
export type Case = readonly [code: string, expected: Expected, options?: CaseOptions];
type Expected = number | boolean | readonly (number | boolean)[];

export interface CaseOptions {
  /** The type of all that it shows. */
  readonly type?: string;
  /** As a part of the expected number, or of 1 if that is larger. */
  readonly within?: number;
}

export interface Suite {
  /** Types, functions and statics that the cases use. They may have operands too. */
  readonly globals?: string;
  /** Also tries each case with only its odd operands constant, and then only its even ones. */
  readonly mixed?: boolean;
}

export const SCALARS = ['bool', 'int', 'uint', 'float'] as const;

const SIZES = [1, 2, 3, 4];
const TYPES = SCALARS.flatMap((scalar) => [
  { name: scalar, scalar, rows: ['v'], columns: 1 },
  ...SIZES.flatMap((columns) => [
    { name: scalar + columns, scalar, rows: ['v'], columns },
    ...SIZES.map((length) => ({
      name: `${scalar}${length}x${columns}`,
      scalar,
      rows: Array.from({ length }, (_, at) => `v[${at}]`),
      columns,
    })),
  ]),
]);

/** Each vector or matrix row that is shown takes four pixels: its high bits, low bits and type. */
const SHOW = `static float2 Pixel; static int Left; static uint4 Bits; static int Type;
void put(uint4 bits, int type) { Bits = Left == 0 ? bits : Bits; Type = Left-- == 0 ? type : Type; }
${TYPES.map(({ name, scalar, rows, columns }, at) => {
  const [bits, padding] = [scalar === 'float' ? 'asuint' : '', ', 0'.repeat(4 - columns)];
  const puts = rows.map((row) => `put(uint4(${bits}(${row})${padding}), ${at + 1});`);
  return `void show(${name} v) { ${puts.join(' ')} }`;
}).join('\n')}`;

const OPERAND =
  /@(?:([a-z]+\d?(?:x\d)?)\(([^()]*)\)|(true|false|-?(?:0x[\da-f]+|\d+(?:\.\d+)?(?:e-?\d+)?)u?))/g;
const WIDTH = 96;
/** A software GPU's compiler slows faster than a shader grows. */
const CASES_A_SHADER = 24;

const MODES = {
  constants: () => true,
  uniforms: () => false,
  'odd constants': (at: number) => at % 2 === 0,
  'even constants': (at: number) => at % 2 === 1,
};

/** Declares a test of those cases for each way of giving their operands. */
export function describeCases(
  device: () => GPUDevice,
  name: string,
  cases: readonly Case[],
  { globals = '', mixed }: Suite = {},
): void {
  describe(name, () => {
    beforeAll(() => expect(cases).not.toHaveLength(0));
    it.each(Object.entries(MODES).slice(0, mixed ? 4 : 2))('with %s', async (_, isConstant) => {
      const faults: string[] = [];
      for (let first = 0; first < cases.length; first += CASES_A_SHADER) {
        const some = cases.slice(first, first + CASES_A_SHADER);
        const { source, values } = effectOf(some, globals, isConstant);
        const size = [WIDTH, some.length * 2] as const;
        const pixels = await drawFloats(device(), compileHlsl(source), values, size);
        some.forEach((one, at) => faults.push(...faultsOf(one, shownIn(pixels, at * 2))));
      }
      expect(faults).toEqual([]);
    });
  });
}

/** An operand of that type, for a case's code. */
export function operand(type: string, numbers: readonly (number | boolean)[]): string {
  return `@${type}(${numbers.map(Number).join(', ')})`;
}

function effectOf(cases: readonly Case[], globals: string, isConstant: (at: number) => boolean) {
  const values = new Map<string, number[]>();
  let uniforms = '';
  const withOperands = (code: string): string => {
    let count = 0;
    return code.replace(OPERAND, (_, given?: string, list?: string, lone = '') => {
      const type = given ?? typeOfLiteral(lone);
      const numbers = (list ?? lone).split(',').map(numberOf);
      if (isConstant(count++)) {
        return given
          ? `${type}(${numbers.map((one) => literal(one, type)).join(', ')})`
          : `(${lone})`;
      }
      const name = `Operand${values.size}`;
      values.set(name, numbers);
      uniforms += `const ${type} ${name};\n`;
      return name;
    });
  };
  const functions = cases.map(
    ([code], at) =>
      `void Case${at}() { ${withOperands(code.includes(';') ? code : `show(${code});`)} }`,
  );
  const shared = withOperands(globals);
  const source = `${uniforms}${SHOW}\n${shared}\n${functions.join('\n')}
float4 Main(float2 at : VPOS) : COLOR {
  Pixel = at;
  Left = (int)at.x / 4;
  switch ((int)at.y / 2) { ${cases.map((_, at) => `case ${at}: Case${at}(); break;`).join(' ')} }
  return at.x % 4 == 0 ? Bits >> 16 : at.x % 4 == 1 ? Bits & 0xffff : Type;
}
${TECHNIQUE}`;
  return { source, values };
}

function shownIn(pixels: Float32Array, row: number) {
  return Array.from({ length: WIDTH / 4 }, (_, at) => pixels.subarray((row * WIDTH + at * 4) * 4))
    .filter((floats) => floats[8] > 0)
    .flatMap((floats) => {
      const { name, scalar, columns } = TYPES[floats[8] - 1];
      const words = Uint32Array.from(
        { length: columns },
        (_, at) => floats[at] * 65536 + floats[4 + at],
      );
      const View = { float: Float32Array, int: Int32Array }[scalar] ?? Uint32Array;
      return [...new View(words.buffer)].map((number) => ({ name, scalar, number }));
    });
}

function faultsOf([code, expected, options = {}]: Case, shown: ReturnType<typeof shownIn>) {
  const { type, within = 1e-6 } = options;
  const wanted = [expected].flat().map(Number);
  const isRight = shown.every(({ name, scalar, number }, at) => {
    const slack =
      scalar === 'float' && isFinite(wanted[at]) ? within * Math.max(1, Math.abs(wanted[at])) : 0;
    const isClose = Object.is(number, wanted[at]) || Math.abs(number - wanted[at]) <= slack;
    return isClose && name === (type ?? name);
  });
  if (isRight && shown.length === wanted.length) return [];
  const got = `${shown.at(0)?.name} ${shown.map(({ number }) => number).join(', ')}`;
  return [`${code} gave ${got}, not ${type ?? ''} ${wanted.join(', ')}`];
}

function typeOfLiteral(text: string): string {
  if (/^(true|false)$/.test(text)) return 'bool';
  return text.endsWith('u') ? 'uint' : /^-?(0x.*|\d+)$/.test(text) ? 'int' : 'float';
}

function numberOf(text: string): number {
  return Number(text.replace('true', '1').replace('false', '0').replace(/u$/, ''));
}

function literal(number: number, type: string): string {
  if (type.startsWith('bool')) return String(number !== 0);
  if (type.includes('int')) return type.startsWith('u') ? `${number}u` : String(number);
  if (Number.isFinite(number)) return number.toExponential();
  return Number.isNaN(number) ? '1.#QNAN' : number > 0 ? '1.#INF' : '-1.#INF';
}
