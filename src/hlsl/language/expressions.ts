import { constantValue } from '../code/constants.js';
import type { Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import type { Expression, ExpressionOf } from '../syntax/tree.js';
import { callMethod, readTexel } from '../textures/methods.js';
import { namedType } from '../types/named-types.js';
import { TypeResolver } from '../types/resolve-type.js';
import { BOOL, INT, scalarType } from '../types/types.js';
import { item, member } from './access.js';
import { assign, step } from './assign.js';
import { call } from './calls.js';
import { conditional } from './conditional.js';
import { construct } from './construct.js';
import { withNewBody, type Context } from './context.js';
import { cast, convert } from './convert.js';
import { binary, unary } from './operators.js';
import { suggestion } from './suggestion.js';

/** Checks an expression and gives its WGSL. Its side effects become statements of the body. */
export function evaluate(context: Context, expression: Expression): Value {
  const { unit, body } = context;
  return body.shorten(unit.budget.deeper(expression.place, valueOf, context, expression));
}

function valueOf(context: Context, expression: Expression): Value {
  const { place } = expression;
  switch (expression.kind) {
    case 'number':
      return numberValue(expression);
    case 'boolean':
      return constantValue(BOOL, [Number(expression.value)]);
    case 'string':
      return { type: namedType('string'), code: '' };
    case 'name':
      return variable(context, expression);
    case 'member':
      return member(context, evaluate(context, expression.object), expression.name, place);
    case 'index': {
      // Direct3D takes the index first.
      const [index, whole] = evaluateAll(context, [expression.index, expression.object]);
      const read = whole.type.kind === 'object' ? readTexel : item;
      return read(context, whole, index, place);
    }
    case 'call': {
      const { object, values } = expression;
      if (!object) return call(context, expression, evaluateAll(context, values));
      return callMethod(context, expression, evaluateAll(context, [object, ...values]));
    }
    case 'construct': {
      const type = typesIn(context).resolve(expression.type);
      return construct(context, type, evaluateAll(context, expression.values), place);
    }
    case 'cast': {
      const types = typesIn(context);
      const type = types.withLengths(types.resolve(expression.type), expression);
      return cast(context, evaluate(context, expression.value), type, place);
    }
    case 'unary':
      return unary(context, expression, evaluate(context, expression.value));
    case 'step':
      return step(context, expression, evaluate(context, expression.target));
    case 'binary': {
      const operands = evaluateAll(context, [expression.left, expression.right]);
      return binary(context, expression.operator, operands, place);
    }
    case 'assign': {
      const { operator } = expression;
      const [value, target] = evaluateAll(context, [expression.value, expression.target]);
      const result = operator ? binary(context, operator, [target, value], place) : value;
      return assign(context, target, result, place);
    }
    case 'conditional': {
      const { condition, ifTrue, ifFalse } = expression;
      return conditional(context, evaluateAll(context, [condition, ifTrue, ifFalse]), place);
    }
    case 'sequence':
      evaluate(context, expression.first);
      return evaluate(context, expression.second);
    case 'list':
      return fail(place, 'a list in braces can only be the initial value of a variable');
    default:
      return fail(
        place,
        'shaders and states belong in a technique or a global, not in an expression',
      );
  }
}

export function evaluateAll(context: Context, expressions: readonly Expression[]): Value[] {
  return context.body.inOrder(expressions, (expression) => evaluate(context, expression));
}

/** The value of an expression that must be known while compiling. */
export function evaluateConstant(context: Context, expression: Expression): Value {
  const value = evaluate(withNewBody(context), expression);
  return value.constant ? value : fail(expression.place, 'this must be a constant');
}

export function wholeNumber(context: Context, expression: Expression): number {
  const value = evaluateConstant(context, expression);
  return convert(context, value, INT, expression.place).constant?.[0] ?? 0;
}

export function typesIn(context: Context): TypeResolver {
  return new TypeResolver(context, (expression) => wholeNumber(context, expression));
}

function numberValue({ type, value }: ExpressionOf<'number'>): Value {
  if (type === 'float') return constantValue(scalarType(type), [value]);
  // A whole number too large for an `int` is a `uint`, and one too large for that a `float`.
  const scalar = value >= 2 ** 32 ? 'float' : value >= 2 ** 31 ? 'uint' : type;
  return constantValue(scalarType(scalar), [value]);
}

function variable({ scope, functions }: Context, { name, place }: ExpressionOf<'name'>): Value {
  const binding = scope.variable(name);
  if (binding) return binding(place);
  if (name === 'NULL') return constantValue(INT, [0]);
  if (functions.overloadsOf(name).length > 0) {
    fail(place, `"${name}" is a function, so it needs brackets`);
  }
  return fail(place, `"${name}" is not declared${suggestion(name, scope.names())}`);
}
