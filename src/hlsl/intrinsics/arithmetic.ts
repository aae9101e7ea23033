import { assign } from '../language/assign.js';
import { applyToEach, type Operation } from '../language/componentwise.js';
import { VOID } from '../types/types.js';
import { callOf, checkCount, eachComponent, unified } from './intrinsic.js';
import type { Call, Intrinsic, Intrinsics } from './intrinsic.js';

type Fold = NonNullable<Operation['fold']>;

const WHOLE_TOO = { takes: 'int' } as const;
const clamp = (x: number, low: number, high: number): number => Math.min(Math.max(x, low), high);
const same = (name: string, fold: Fold, count = 1): Intrinsic =>
  eachComponent(count, { write: callOf(name), fold });

const SINE = { write: callOf('sin'), fold: Math.sin };
const COSINE = { write: callOf('cos'), fold: Math.cos };
const TRUNCATE = { write: callOf('trunc'), fold: Math.trunc };
const DIFFERENCE: Operation = { write: ([a, b]) => `(${a} - ${b})`, fold: (a, b) => a - b };

/** Tests the bits of a float, since WGSL may take it that none is infinite or NaN. */
function ofBits(comparison: string, fold: (x: number) => boolean): Intrinsic {
  const write: Operation['write'] = ([x], type) => {
    const bits = type === 'bool' ? 'u32' : type.replace('<bool>', 'u');
    return `((bitcast<${bits}>(${x}) & ${bits}(0x7fffffff)) ${comparison} ${bits}(0x7f800000))`;
  };
  return eachComponent(1, { write, fold: (x) => Number(fold(Math.fround(x))) }, { gives: 'bool' });
}

/** The first argument of an intrinsic whose others are `out`, as it is before they are written. */
function inputOf(call: Call, count: number): ReturnType<typeof unified> {
  checkCount(call, count);
  const [value] = unified({ ...call, values: call.values.slice(0, 1) }, 1);
  return [value.constant ? value : call.context.body.snapshot(value)];
}

/** Functions of each component, of numbers, vectors or matrices. */
export const ARITHMETIC: Intrinsics = {
  abs: eachComponent(1, { write: callOf('abs'), fold: Math.abs }, WHOLE_TOO),
  min: eachComponent(2, { write: callOf('min'), fold: Math.min }, WHOLE_TOO),
  max: eachComponent(2, { write: callOf('max'), fold: Math.max }, WHOLE_TOO),
  // WGSL's own refuses constant bounds that cross.
  clamp: eachComponent(
    3,
    { write: ([x, low, high]) => `min(max(${x}, ${low}), ${high})`, fold: clamp },
    WHOLE_TOO,
  ),
  mad: eachComponent(
    3,
    { write: ([a, b, c]) => `(${a} * ${b} + ${c})`, fold: (a, b, c) => a * b + c },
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
  atan2: same('atan2', Math.atan2, 2),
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
  saturate: same('saturate', (x) => clamp(x, 0, 1) || 0),
  exp: same('exp', Math.exp),
  exp2: same('exp2', (x) => 2 ** x),
  log: same('log', Math.log),
  log2: same('log2', Math.log2),
  log10: eachComponent(1, { write: ([x]) => `(log2(${x}) * 0.30102999566f)`, fold: Math.log10 }),
  sqrt: same('sqrt', Math.sqrt),
  rsqrt: same('inverseSqrt', (x) => 1 / Math.sqrt(x)),
  rcp: eachComponent(1, { write: ([x]) => `(1f / ${x})`, fold: (x) => 1 / x }),
  ldexp: eachComponent(2, { write: ([x, e]) => `(${x} * exp2(${e}))`, fold: (x, e) => x * 2 ** e }),
  fmod: eachComponent(2, { write: ([a, b]) => `(${a} % ${b})`, fold: (a, b) => a % b }),
  lerp: same('mix', (a, b, t) => a + (b - a) * t, 3),
  step: same('step', (edge, x) => Number(x >= edge), 2),
  isfinite: ofBits('<', Number.isFinite),
  isinf: ofBits('==', (x) => Math.abs(x) === Infinity),
  isnan: ofBits('>', Number.isNaN),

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
      fold: (a, b) => clamp(a / b, 0, 1) || 0,
    };
    const spans = [x, high].map((end) => applyToEach(body, DIFFERENCE, [end, start]));
    const curve: Operation = {
      write: ([t]) => `(${t} * ${t} * (3f - 2f * ${t}))`,
      fold: (t) => t * t * (3 - 2 * t),
      repeats: true,
    };
    return applyToEach(body, curve, [applyToEach(body, ratio, spans)]);
  },

  sincos(call) {
    const { context, values, place } = call;
    const angle = inputOf(call, 3);
    assign(context, values[1], applyToEach(context.body, SINE, angle), place);
    assign(context, values[2], applyToEach(context.body, COSINE, angle), place);
    return { type: VOID, code: '' };
  },

  modf(call) {
    const { context, values, place } = call;
    const [x] = inputOf(call, 2);
    const whole = applyToEach(context.body, TRUNCATE, [x]);
    assign(context, values[1], whole, place);
    return applyToEach(context.body, DIFFERENCE, [x, whole]);
  },

  frexp(call) {
    const { context, values, place } = call;
    const x = inputOf(call, 2);
    const exponent = applyToEach(
      context.body,
      { write: ([a], type) => `${type}(frexp(${a}).exp)` },
      x,
    );
    assign(context, values[1], exponent, place);
    return applyToEach(context.body, { write: ([a]) => `frexp(${a}).fract` }, x);
  },
};
