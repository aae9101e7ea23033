import { constantValue, zeroValue } from '../code/constants.js';
import type { Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import type { Declaration, Expression, Variable } from '../syntax/tree.js';
import { checkSupported } from '../types/type-limits.js';
import { componentCount, describeType, innermost, itemCount, type Type } from '../types/types.js';
import { wgslType } from '../types/wgsl-type.js';
import { unsupported } from '../unsupported.js';
import { construct } from './construct.js';
import { withNewBody, type Context } from './context.js';
import { convert } from './convert.js';
import { evaluateAll, typesIn } from './expressions.js';
import type { Binding } from './scope.js';
import { bindLocalStatic, bindStatic } from './statics.js';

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
    } else if (innermost(base).kind === 'void') fail(variable.place, 'a variable cannot be void');
    else declare(variable, base);
  }
}

/** A variable's whole type, which its initial value may complete, and that value. */
export function initialize(context: Context, variable: Variable, base: Type): Initialized {
  const { initial, place } = variable;
  const types = typesIn(context);
  if (!initial) {
    const type = types.withLengths(base, variable);
    context.unit.budget.copy(type, place);
    return { type };
  }
  const values = evaluateAll(context, leavesOf(initial));
  const count = values.reduce((sum, value) => sum + componentCount(value.type), 0);
  const type = types.withLengths(base, variable, (element) =>
    count > 0 ? Math.ceil(count / componentCount(element)) : values.length,
  );
  if (initial.kind !== 'list') return { type, initial: convert(context, values[0], type, place) };
  if (innermost(type).kind !== 'object') {
    return { type, initial: construct(context, type, values, initial.place) };
  }
  const resources = values.flatMap(
    (one) => convert(context, one, innermost(base), place).resources ?? [],
  );
  if (values.length !== itemCount(type)) {
    fail(
      initial.place,
      `${describeType(type)} takes ${itemCount(type)} values, and is given ${values.length}`,
    );
  }
  if (values.some(({ choice }) => choice !== undefined)) {
    unsupported(initial.place, `each of a ${describeType(type)} must be known while compiling`);
  }
  return { type, initial: { type, code: '', resources } };
}

/** The values of an initialiser, whatever braces they are in. */
export function leavesOf(initial: Expression): Expression[] {
  return initial.kind === 'list' ? initial.values.flatMap(leavesOf) : [initial];
}

/** @param ahead Takes the WGSL declaration, if that must come before the block that this is in. */
export function localBinding(
  context: Context,
  variable: Variable,
  base: Type,
  ahead?: string[],
): Binding {
  const { name, modifiers, place } = variable;
  checkSupported(base, place);
  if (modifiers.includes('static')) {
    let initialized: Initialized = { type: base };
    const before = context.body.capture(() => (initialized = initialize(context, variable, base)));
    return bindLocalStatic(context, variable, initialized, before);
  }
  const { type, initial } = initialize(context, variable, base);
  if (innermost(type).kind === 'object') {
    const alias =
      initial ??
      unsupported(
        place,
        `a local ${describeType(type)} needs an initial value, since WGSL cannot change one`,
      );
    return () => alias;
  }
  const readOnly = modifiers.includes('const') && initial !== undefined;
  const constant = readOnly ? initial.constant : undefined;
  if (constant && type.kind === 'numeric') return () => constantValue(type, constant);

  const { unit, body } = context;
  const code = unit.code.nameFor(name);
  const declaration = `${readOnly && !ahead ? 'let' : 'var'} ${code}: ${wgslType(type)}`;
  if (ahead) {
    ahead.push(`${declaration};`);
    if (initial) body.emit(`${code} = ${initial.code};`);
  } else body.emit(`${declaration}${initial ? ` = ${initial.code}` : ''};`);
  const target = readOnly ? undefined : { reference: code, onWrite: () => undefined };
  const value = { type, code, constant, target };
  return () => value;
}

/** A `static` variable outside all functions. */
export function staticBinding(outer: Context, variable: Variable, base: Type): Binding {
  const context = withNewBody(outer);
  const { type, initial = zeroValue(type) } = initialize(context, variable, base);
  return bindStatic(context, variable, initial);
}
