import type { Annotations } from '../compiled-effect.js';
import type { Context } from '../language/context.js';
import { evaluateConstant, typesIn } from '../language/expressions.js';
import { initialize, leavesOf } from '../language/variables.js';
import type { Variable } from '../syntax/tree.js';
import { innermost } from '../types/types.js';

export function annotationsOf(
  context: Context,
  variables: readonly Variable[],
): Annotations | undefined {
  if (variables.length === 0) return undefined;
  return Object.fromEntries(
    variables.map((variable) => [variable.name, valueOf(context, variable)]),
  );
}

function valueOf(context: Context, variable: Variable): Annotations[string] {
  const base = innermost(typesIn(context).resolve(variable.type));
  const leaves = variable.initial ? leavesOf(variable.initial) : [];
  if (base.kind === 'object') {
    const texts = leaves.map((one) =>
      one.kind === 'string' ? one.value : one.kind === 'name' ? one.name : '',
    );
    return variable.lengths.length > 0 ? texts : texts.join('');
  }
  for (const leaf of leaves) evaluateConstant(context, leaf);
  const numbers = initialize(context, variable, base).initial?.constant ?? [0];
  if (numbers.length > 1) return numbers;
  return base.kind === 'numeric' && base.scalar === 'bool' ? numbers[0] !== 0 : numbers[0];
}
