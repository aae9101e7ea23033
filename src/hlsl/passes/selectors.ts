import type { Expression, ExpressionOf, PassSyntax, TopLevel } from '../syntax/tree.js';

type Name = ExpressionOf<'name'>;

/** States whose value is an amount, and not one of a few. */
const AMOUNTS = /Ref$|Bias|Mask$|BlendFactor|^Point|^Fog[^E]|Constant|Transform|^Texture|^Sampler/i;

/** The names in a pass's settings, but for the arguments of its shaders, which are read as they draw. */
export function namesInSettings(settings: PassSyntax['states']): {
  choosing: string[];
  amounts: Name[];
} {
  const pairs = settings.flatMap((setting) =>
    'kind' in setting
      ? setting.values.map((value, at) => ({ value, isAmount: at > 0 }))
      : [{ value: setting.value, isAmount: AMOUNTS.test(setting.name) }],
  );
  const names = (isAmount: boolean): Name[] =>
    pairs.filter((one) => one.isAmount === isAmount).flatMap(({ value }) => namesIn(value));
  return { choosing: names(false).map(({ name }) => name), amounts: names(true) };
}

/** The names that any pass chooses a shader or a state by. */
export function selectorsOf(items: readonly TopLevel[]): Set<string> {
  const passes = items.flatMap((item) => (item.kind === 'technique' ? item.passes : []));
  return new Set(passes.flatMap(({ states }) => namesInSettings(states).choosing));
}

function namesIn(expression: Expression): Name[] {
  if (expression.kind === 'name') return [expression];
  if (expression.kind === 'compile') return [];
  return Object.values(expression).flat().filter(isExpression).flatMap(namesIn);
}

function isExpression(part: unknown): part is Expression {
  return typeof part === 'object' && part !== null && 'kind' in part;
}
