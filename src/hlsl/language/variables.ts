import { constantValue, FLOAT_FROM_BITS, zeroValue } from '../code/constants.js';
import type { Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import type { Declaration, Expression, Variable } from '../syntax/tree.js';
import { componentCount, describeType, innermost, type Type } from '../types/types.js';
import { wgslType } from '../types/wgsl-type.js';
import { construct } from './construct.js';
import { withNewBody, type Context } from './context.js';
import { convert } from './convert.js';
import { evaluateAll, typesIn } from './expressions.js';
import type { Binding } from './scope.js';

export interface Initialized {
  readonly type: Type;
  readonly initial?: Value;
}

/** Declares the types of a declaration, and hands each variable to `declare` with its base type. */
export function declareAll(
  context: Context,
  declaration: Declaration,
  declare: (variable: Variable, base: Type) => void,
): void {
  const types = typesIn(context);
  const { variables } = declaration;
  const base = types.resolve(declaration.kind === 'typedef' ? variables[0].type : declaration.type);
  for (const variable of variables) {
    if (declaration.kind === 'typedef') {
      context.scope.declareType(variable.name, variable.place, types.withLengths(base, variable));
    } else if (base.kind === 'void') fail(variable.place, 'a variable cannot be void');
    else declare(variable, base);
  }
}

/** A variable's whole type, which its initial value may complete, and that value. */
export function initialize(context: Context, variable: Variable, base: Type): Initialized {
  const { initial, place } = variable;
  const types = typesIn(context);
  if (!initial) return { type: types.withLengths(base, variable) };
  const values = evaluateAll(context, leavesOf(initial));
  const count = values.reduce((sum, value) => sum + componentCount(value.type), 0);
  const type = types.withLengths(base, variable, (element) =>
    count > 0 ? Math.ceil(count / componentCount(element)) : values.length,
  );
  if (initial.kind !== 'list') return { type, initial: convert(context, values[0], type, place) };
  if (innermost(type).kind !== 'object') {
    return { type, initial: construct(context, type, values, initial.place) };
  }
  const resources = values.flatMap((one) => convert(context, one, base, place).resources ?? []);
  return { type, initial: { type, code: '', resources } };
}

/** The values of an initialiser, whatever braces they are in. */
export function leavesOf(initial: Expression): Expression[] {
  return initial.kind === 'list' ? initial.values.flatMap(leavesOf) : [initial];
}

export function localBinding(context: Context, variable: Variable, base: Type): Binding {
  const { name, modifiers, place } = variable;
  if (modifiers.includes('static')) return staticBinding(context, variable, base);
  const { type, initial } = initialize(context, variable, base);
  if (innermost(type).kind === 'object') {
    const alias = initial ?? fail(place, `a local ${describeType(type)} needs an initial value`);
    return () => alias;
  }
  const code = context.unit.code.nameFor(name);
  if (modifiers.includes('const') && initial) {
    const { constant } = initial;
    if (constant && type.kind === 'numeric') return () => constantValue(type, constant);
    context.body.emit(`let ${code} = ${initial.code};`);
    return () => ({ type, code, constant });
  }
  context.body.emit(`var ${code}: ${wgslType(type)}${initial ? ` = ${initial.code}` : ''};`);
  const value = { type, code, target: { reference: code, onWrite: () => undefined } };
  return () => value;
}

/** A `static` variable, in a function or outside, which starts anew for each vertex or pixel. */
export function staticBinding(outer: Context, variable: Variable, base: Type): Binding {
  const context = withNewBody(outer);
  const { type, initial = zeroValue(type) } = initialize(context, variable, base);
  if (innermost(type).kind === 'object') return () => initial;
  const isConstant = variable.modifiers.includes('const');
  const { constant } = initial;
  if (!isConstant || !constant) return privateBinding(context, variable.name, initial, isConstant);
  if (type.kind === 'numeric' || initial.code.includes(FLOAT_FROM_BITS)) {
    return () => constantValue(type, constant);
  }
  const { code: module } = context.unit;
  const code = module.nameFor(variable.name);
  module.define(code, `const ${code} = ${initial.code};`);
  return () => ({ type, code, constant });
}

/** @param context Its body holds the statements that `initial` needs. */
export function privateBinding(
  context: Context,
  name: string,
  initial: Value,
  readOnly: boolean,
): Binding {
  const { unit, body, functions } = context;
  const { type } = initial;
  const code = unit.code.nameFor(name);
  const start = unit.code.nameFor(`start_${name}`);
  body.emit(`${code} = ${initial.code};`);
  unit.code.define(start, body.toFunction(`fn ${start}()`));
  // The comment makes whatever reaches the variable reach its first value too.
  unit.code.define(code, `var<private> ${code}: ${wgslType(type)}; // Set by ${start}`);
  unit.initializers.set(code, start);
  const target = { reference: code, onWrite: () => functions.noteEffect() };
  return () => (readOnly ? { type, code } : { type, code, target });
}
