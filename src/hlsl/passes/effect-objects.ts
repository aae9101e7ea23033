import { fail } from '../diagnostics.js';
import type { Context } from '../language/context.js';
import { wholeNumber } from '../language/expressions.js';
import { suggestion } from '../language/suggestion.js';
import type { Expression, Variable } from '../syntax/tree.js';

const LONGEST_CHAIN = 64;

/** Finds the shader or state block that an expression in a pass stands for. */
export class EffectObjects {
  /** @param context One in which parameters are constants. */
  constructor(
    readonly context: Context,
    private readonly objects: ReadonlyMap<string, Variable>,
  ) {}

  /** Undefined for `NULL`, and for an object that was given no value. */
  resolve(expression: Expression, depth = 0): Expression | undefined {
    const { place } = expression;
    if (depth > LONGEST_CHAIN) fail(place, 'this is defined by itself');
    const next = (inner: Expression | undefined): Expression | undefined =>
      inner && this.resolve(inner, depth + 1);
    switch (expression.kind) {
      case 'name': {
        const { name } = expression;
        if (name.toUpperCase() === 'NULL') return undefined;
        const variable = this.objects.get(name);
        if (variable) return next(variable.initial);
        return fail(
          place,
          `there is no shader or state "${name}"${suggestion(name, this.objects.keys())}`,
        );
      }
      case 'number':
        return expression.value === 0 ? undefined : expression;
      case 'conditional':
        return next(
          wholeNumber(this.context, expression.condition) ? expression.ifTrue : expression.ifFalse,
        );
      case 'index': {
        const list = next(expression.object);
        if (list?.kind !== 'list') fail(place, 'this is not an array of shaders or states');
        const index = wholeNumber(this.context, expression.index);
        if (index < 0 || index >= list.values.length) {
          fail(place, `the index ${index} is outside this array`);
        }
        return next(list.values[index]);
      }
      default:
        return expression;
    }
  }
}
