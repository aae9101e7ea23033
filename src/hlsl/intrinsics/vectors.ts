import { constantValue, wrapped } from '../code/constants.js';
import type { NumericValue } from '../code/value.js';
import { fail } from '../diagnostics.js';
import { commonScalar, unify } from '../language/componentwise.js';
import { conditional } from '../language/conditional.js';
import { convert } from '../language/convert.js';
import { binary, unary } from '../language/operators.js';
import { fromParts, partOf, rowsOf, toScalarKind } from '../language/parts.js';
import { BOOL, FLOAT, FLOAT4, scalarType, vectorType, type NumericType } from '../types/types.js';
import { callOf, numerics, type Call, type Intrinsic, type Intrinsics } from './intrinsic.js';

type Numbers = readonly number[];
const FLOAT2 = vectorType('float', 2);
const FLOAT3 = vectorType('float', 3);

function dotOf(a: Numbers, b: Numbers, times = (x: number, y: number) => x * y): number {
  return a.reduce((sum, one, at) => sum + times(one, b[at]), 0);
}

function reflected(incident: Numbers, normal: Numbers): Numbers {
  return incident.map((one, at) => one - 2 * dotOf(incident, normal) * normal[at]);
}

function refracted(incident: Numbers, normal: Numbers, [ratio]: Numbers): Numbers {
  const cosine = dotOf(incident, normal);
  const squared = 1 - ratio * ratio * (1 - cosine * cosine);
  const along = ratio * cosine + Math.sqrt(squared);
  return incident.map((one, at) => (squared < 0 ? 0 : ratio * one - along * normal[at]));
}

/** Arguments as vectors of one length. A matrix of one row or column counts as one. */
function vectors(
  call: Call,
  values: readonly NumericValue[],
  lowest: 'int' | 'float' = 'float',
): NumericValue[] {
  const { context, name, place } = call;
  const flat = values.map((value) => {
    const { scalar, rows, columns } = value.type;
    if (rows > 1 && columns > 1) fail(place, `${name} takes vectors, not a matrix`);
    return convert(context, value, vectorType(scalar, rows * columns), place);
  });
  return unify(context, flat, commonScalar(flat, lowest), place);
}

/** Calls WGSL's function, or else folds it: WGSL refuses a constant that it cannot represent. */
function result(
  type: NumericType,
  name: string,
  values: readonly NumericValue[],
  fold: (...vectors: Numbers[]) => Numbers,
): NumericValue {
  if (!values.every(({ constant }) => constant)) {
    return {
      type,
      code: callOf(name)(
        values.map(({ code }) => code),
        '',
      ),
    };
  }
  const numbers = fold(...values.map(({ constant = [] }) => constant));
  return constantValue(
    type,
    numbers.map((one) => wrapped(one, type.scalar)),
  );
}

export function dot(call: Call, given: readonly NumericValue[]): NumericValue {
  const values = vectors(call, given, 'int');
  const { scalar, columns } = values[0].type;
  if (columns === 1) return binary(call.context, '*', values, call.place);
  const times = scalar === 'float' ? undefined : Math.imul;
  return result(scalarType(scalar), 'dot', values, (a, b) => [dotOf(a, b, times)]);
}

function length(call: Call, given: NumericValue): NumericValue {
  return result(FLOAT, 'length', vectors(call, [given]), (a) => [Math.hypot(...a)]);
}

function reduction(name: 'all' | 'any'): Intrinsic {
  return (call) => {
    const { context, place } = call;
    const truths = toScalarKind(context.body, numerics(call, 1)[0], 'bool');
    const fold = (a: Numbers): Numbers => [
      Number(name === 'all' ? a.every(Boolean) : a.some(Boolean)),
    ];
    return rowsOf(context.body, truths)
      .map((row) => result(BOOL, name, [row], fold))
      .reduce((sum, row) => binary(context, name === 'all' ? '&&' : '||', [sum, row], place));
  };
}

/** The same for one of WGSL's that takes only vectors. Scalars are padded out with a 0. */
function ofVectors(
  { name }: Call,
  values: readonly NumericValue[],
  rest: readonly NumericValue[],
  fold: (...vectors: Numbers[]) => Numbers,
): NumericValue {
  const { type } = values[0];
  if (type.columns > 1) return result(type, name, [...values, ...rest], fold);
  const padded = values.map((value) => fromParts(FLOAT2, [value, constantValue(FLOAT, [0])]));
  return partOf(result(FLOAT2, name, [...padded, ...rest], fold), 0) as NumericValue;
}

function floats(call: Call, count: number, type: NumericType): NumericValue[] {
  const { context, place } = call;
  return numerics(call, count).map((value) => convert(context, value, type, place));
}

export const VECTORS: Intrinsics = {
  all: reduction('all'),
  any: reduction('any'),
  dot: (call) => dot(call, numerics(call, 2)),
  length: (call) => length(call, numerics(call, 1)[0]),
  distance: (call) =>
    length(call, binary(call.context, '-', vectors(call, numerics(call, 2)), call.place)),
  reflect: (call) => ofVectors(call, vectors(call, numerics(call, 2)), [], reflected),

  refract(call) {
    const [incident, normal, ratio] = numerics(call, 3);
    const rest = [convert(call.context, ratio, FLOAT, call.place)];
    return ofVectors(call, vectors(call, [incident, normal]), rest, refracted);
  },

  normalize(call) {
    const [vector] = vectors(call, numerics(call, 1));
    const name = vector.type.columns > 1 ? 'normalize' : 'sign';
    return result(vector.type, name, [vector], (a) => a.map((one) => one / Math.hypot(...a)));
  },

  cross: (call) =>
    result(FLOAT3, 'cross', floats(call, 2, FLOAT3), (a, b) =>
      [1, 2, 0].map((at) => a[at] * b[(at + 1) % 3] - a[(at + 1) % 3] * b[at]),
    ),

  faceforward(call) {
    const { context, place } = call;
    const [normal, ...others] = vectors(call, numerics(call, 3));
    const shared = context.body.share(normal);
    const faces = binary(context, '<', [dot(call, others), constantValue(FLOAT, [0])], place);
    return conditional(
      context,
      [faces, shared, unary(context, { operator: '-', place }, shared)],
      place,
    );
  },

  lit(call) {
    const [diffuse, specular, power] = floats(call, 3, FLOAT).map(
      (one) => call.context.body.snapshot(one).code,
    );
    const raised = `select(pow(${specular}, ${power}), 1f, ${power} == 0)`;
    const shine = `select(0f, ${raised}, ${diffuse} >= 0 && ${specular} >= 0)`;
    return { type: FLOAT4, code: `vec4f(1, max(${diffuse}, 0), ${shine}, 1)` };
  },

  dst(call) {
    const { context, place } = call;
    const [a, b] = floats(call, 2, FLOAT4).map((one) => context.body.share(one));
    const product = binary(context, '*', [partOf(a, 1), partOf(b, 1)], place);
    return fromParts(FLOAT4, [constantValue(FLOAT, [1]), product, partOf(a, 2), partOf(b, 3)]);
  },

  D3DCOLORtoUBYTE4(call) {
    const { code } = call.context.body.snapshot(floats(call, 1, FLOAT4)[0]);
    return { type: vectorType('int', 4), code: `vec4i(${code}.zyxw * 255.001953f)` };
  },
};
