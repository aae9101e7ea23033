import { applyToEach, type Operation } from '../language/componentwise.js';
import { binary } from '../language/operators.js';
import { callOf, eachComponent, unified } from './intrinsic.js';
import type { Intrinsic, Intrinsics } from './intrinsic.js';

type Fold = NonNullable<Operation['fold']>;

const WHOLE_TOO = { takes: 'int' } as const;
// Of a number and NaN, Direct3D takes the number.
const min: Fold = (a, b) => (a < b || Number.isNaN(b) ? a : b);
const max: Fold = (a, b) => (a > b || Number.isNaN(b) ? a : b);
const clamp: Fold = (x, low, high) => min(max(x, low), high);
const same = (name: string, fold: Fold, count = 1): Intrinsic =>
  eachComponent(count, { write: callOf(name), fold });

export const SINE = { write: callOf('sin'), fold: Math.sin };
export const COSINE = { write: callOf('cos'), fold: Math.cos };
const POWER_OF_TWO: Operation = { write: callOf('exp2'), fold: (x) => 2 ** x };
export const TRUNCATE = { write: callOf('trunc'), fold: Math.trunc };
export const DIFFERENCE: Operation = { write: ([a, b]) => `(${a} - ${b})`, fold: (a, b) => a - b };

/** Tests the bits of a float, since WGSL may take it that none is infinite or NaN. */
function ofBits(comparison: string, fold: (x: number) => boolean): Intrinsic {
  const write: Operation['write'] = ([x], type) => {
    const bits = type === 'bool' ? 'u32' : type.replace('<bool>', 'u');
    return `((bitcast<${bits}>(${x}) & ${bits}(0x7fffffff)) ${comparison} ${bits}(0x7f800000))`;
  };
  return eachComponent(1, { write, fold: (x) => Number(fold(Math.fround(x))) }, { gives: 'bool' });
}

/** Functions of each component, of numbers, vectors or matrices. */
export const ARITHMETIC: Intrinsics = {
  abs: eachComponent(1, { write: callOf('abs'), fold: Math.abs }, WHOLE_TOO),
  min: eachComponent(2, { write: callOf('min'), fold: min }, WHOLE_TOO),
  max: eachComponent(2, { write: callOf('max'), fold: max }, WHOLE_TOO),
  // WGSL's own refuses constant bounds that cross.
  clamp: eachComponent(
    3,
    { write: ([x, low, high]) => `min(max(${x}, ${low}), ${high})`, fold: clamp },
    WHOLE_TOO,
  ),
  sign: eachComponent(
    1,
    {
      write: ([x], type) =>
        `${type}(sign(${type.replace(/i32|i$/, (i) => i.replace('i', 'f'))}(${x})))`,
      fold: Math.sign,
    },
    { takes: 'int', gives: 'int' },
  ),
  acos: same('acos', Math.acos),
  asin: same('asin', Math.asin),
  atan: same('atan', Math.atan),
  // WGSL leaves it open what a y of 0 gives.
  atan2: eachComponent(2, {
    write: ([y, x], type) =>
      `select(atan2(${y}, ${x}), select(${type}(), ${type}(${Math.PI}), ${x} < ${type}()), ${y} == ${type}())`,
    fold: (y, x) => (y === 0 ? (x < 0 ? Math.PI : 0) : Math.atan2(y, x)),
    repeats: true,
  }),
  cos: eachComponent(1, COSINE),
  cosh: same('cosh', Math.cosh),
  sin: eachComponent(1, SINE),
  sinh: same('sinh', Math.sinh),
  tan: same('tan', Math.tan),
  tanh: same('tanh', Math.tanh),
  degrees: same('degrees', (x) => (x * 180) / Math.PI),
  radians: same('radians', (x) => (x * Math.PI) / 180),
  ceil: same('ceil', Math.ceil),
  floor: same('floor', Math.floor),
  trunc: eachComponent(1, TRUNCATE),
  round: same('round', (x) => (Math.abs(x % 1) === 0.5 ? 2 * Math.round(x / 2) : Math.round(x))),
  frac: same('fract', (x) => x - Math.floor(x)),
  saturate: same('saturate', (x) => clamp(x, 0, 1)),
  exp: same('exp', Math.exp),
  exp2: eachComponent(1, POWER_OF_TWO),
  log: same('log', Math.log),
  log2: same('log2', Math.log2),
  log10: eachComponent(1, { write: ([x]) => `(log2(${x}) * 0.30102999566f)`, fold: Math.log10 }),
  sqrt: same('sqrt', Math.sqrt),
  rsqrt: same('inverseSqrt', (x) => 1 / Math.sqrt(x)),
  rcp: eachComponent(1, { write: ([x]) => `(1f / ${x})`, fold: (x) => 1 / x }),
  fmod: eachComponent(2, { write: ([a, b]) => `(${a} % ${b})`, fold: (a, b) => a % b }),
  lerp: same('mix', (a, b, t) => a + (b - a) * t, 3),
  step: same('step', (edge, x) => Number(x >= edge), 2),
  isfinite: ofBits('<', Number.isFinite),
  isinf: ofBits('==', (x) => Math.abs(x) === Infinity),
  isnan: ofBits('>', Number.isNaN),

  // These take two steps, so that a constant first step is folded: WGSL refuses one that overflows.
  mad(call) {
    const { context, place } = call;
    const [a, b, c] = unified(call, 3, 'int');
    return binary(context, '+', [binary(context, '*', [a, b], place), c], place);
  },

  ldexp(call) {
    const { context, place } = call;
    const [x, exponent] = unified(call, 2);
    return binary(context, '*', [x, applyToEach(context.body, POWER_OF_TWO, [exponent])], place);
  },

  pow(call) {
    const [base, exponent] = unified(call, 2);
    const power = exponent.constant?.every((one, _, all) => one === all[0]) && exponent.constant[0];
    // Direct3D's compiler multiplies for a small whole power, and takes the base's size otherwise.
    const repeats = typeof power === 'number' && Number.isInteger(power) && power > 0 && power < 9;
    const write: Operation['write'] = ([x, y], type) =>
      repeats
        ? `(${Array<string>(power).fill(x).join(' * ')})`
        : `select(pow(abs(${x}), ${y}), ${type}(1), ${y} == ${type}())`;
    const fold: Fold = (x, y) => (repeats ? x : Math.abs(x)) ** y;
    const { body } = call.context;
    const held = base.constant && !exponent.constant ? body.snapshot(base) : base;
    return applyToEach(body, { write, fold, repeats: true }, [held, exponent]);
  },

  smoothstep(call) {
    const { body } = call.context;
    const [low, high, x] = unified(call, 3);
    const start = body.share(low);
    const ratio: Operation = {
      write: ([a, b]) => `saturate(${a} / ${b})`,
      fold: (a, b) => clamp(a / b, 0, 1),
    };
    const spans = [x, high].map((end) => applyToEach(body, DIFFERENCE, [end, start]));
    const curve: Operation = {
      write: ([t]) => `(${t} * ${t} * (3f - 2f * ${t}))`,
      fold: (t) => t * t * (3 - 2 * t),
      repeats: true,
    };
    return applyToEach(body, curve, [applyToEach(body, ratio, spans)]);
  },
};
