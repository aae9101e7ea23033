import type { Value } from '../code/value.js';
import type { FunctionSyntax, Variable } from '../syntax/tree.js';
import { componentCount, describeType, type Type } from '../types/types.js';
import { reshaping } from './convert.js';

export interface Parameter {
  readonly syntax: Variable;
  readonly type: Type;
  readonly rowMajor: boolean;
  /** Whether the argument is copied in, and whether it is copied back. */
  readonly reads: boolean;
  readonly writes: boolean;
  readonly initial?: Value;
}

/** One of the functions of a name. */
export interface Overload {
  /** Its definition, once there is one. */
  syntax: FunctionSyntax;
  parameters: readonly Parameter[];
  readonly result: Type;
  /** How many declarations of functions come before its first, and before its definition. */
  readonly declaredAt: number;
  definedAt: number;
}

/** Each outweighs many of the one before: Direct3D would rather spread a scalar than convert it. */
const COSTS = {
  spelling: 1,
  broadcast: 1e2,
  promotion: 1e4,
  demotion: 1.5e4,
  reorder: 1e6,
  truncate: 1e8,
};

export interface Match {
  readonly overload: Overload;
  readonly cost: number;
}

/** The overloads that can take those arguments, best first. */
export function matches(
  overloads: readonly Overload[],
  values: readonly Value[],
  profile: string,
): Match[] {
  return overloads
    .map((overload) => ({
      overload,
      cost: argumentsCost(overload, values) + profileCost(overload, profile),
    }))
    .filter(({ cost }) => cost < Infinity)
    .sort((one, other) => one.cost - other.cost);
}

export function describeOverload({ syntax, parameters }: Overload): string {
  const types = parameters.map(
    ({ type, reads, writes }) => (writes ? (reads ? 'inout ' : 'out ') : '') + describeType(type),
  );
  return `${syntax.name}(${types.join(', ')})`;
}

/** One for this very profile is best, then one for its stage, and then one for all. */
export function profileCost({ syntax }: Overload, profile: string): number {
  if (syntax.profile === undefined) return 0.2;
  if (syntax.profile === profile) return 0;
  return profile.startsWith(syntax.profile) ? 0.1 : Infinity;
}

function argumentsCost({ parameters }: Overload, values: readonly Value[]): number {
  if (values.length > parameters.length) return Infinity;
  return parameters.reduce((sum, { type, reads, writes, initial }, at) => {
    const given = values.at(at)?.type;
    if (!given) return initial ? sum : Infinity;
    return sum + Math.max(reads ? cost(given, type) : 0, writes ? cost(type, given) : 0);
  }, 0);
}

function cost(from: Type, to: Type): number {
  const change = reshaping(from, to);
  if (!change) return Infinity;
  const lost = change === 'truncate' ? componentCount(from) - componentCount(to) : 1;
  const ofShape = change === 'same' ? 0 : COSTS[change] * lost;
  if (from.kind !== 'numeric' || to.kind !== 'numeric') {
    return ofShape + (describeType(from) === describeType(to) ? 0 : COSTS.spelling);
  }
  // Between `float`, `float1` and `float1x1`, say.
  const ofForm = ofShape + (change === 'same' && from.shape !== to.shape ? COSTS.spelling : 0);
  if (from.scalar === to.scalar) {
    return ofForm + (from.spelling === to.spelling ? 0 : COSTS.spelling);
  }
  const staysWhole = from.scalar !== 'float' && to.scalar !== 'float' && to.scalar !== 'bool';
  const ofKind = staysWhole
    ? COSTS.promotion / 2
    : to.scalar === 'float'
      ? COSTS.promotion
      : COSTS.demotion;
  // A `float` is preferred to a `half`, and an `int` to a `uint`.
  return ofForm + ofKind + (to.spelling || to.scalar === 'uint' ? COSTS.spelling : 0);
}
