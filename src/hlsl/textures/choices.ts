import type { Value } from '../code/value.js';
import type { Context } from '../language/context.js';

/** WGSL cannot index textures, so where an argument is one of several, each gets a branch. */
export function overChoices(
  context: Context,
  values: readonly Value[],
  use: (values: readonly Value[]) => Value,
): Value {
  const { body } = context;
  const open = values.findIndex(({ choice }) => choice !== undefined);
  if (open < 0) return use(values);
  const { type, choice, resources = [] } = values[open];
  const results: Value[] = [];
  const branches = resources.map((resource) =>
    body.capture(() => {
      const chosen = values.with(open, { type, code: '', resources: [resource] });
      results.push(overChoices(context, chosen, use));
    }),
  );
  const result = results[0].code === '' ? results[0] : body.variable(results[0].type);
  const cases = body.capture(() =>
    branches.forEach((lines, at) => {
      const store = result.code === '' ? [] : [`${result.code} = ${results[at].code};`];
      body.block(at === 0 ? 'default' : `case ${at}u`, [...lines, ...store]);
    }),
  );
  body.block(`switch ${choice}`, cases);
  return result;
}
