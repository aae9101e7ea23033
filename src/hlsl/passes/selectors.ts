import type { Expression, ExpressionOf, PassSyntax, TopLevel } from '../syntax/tree.js';

type Name = ExpressionOf<'name'>;
type Settings = PassSyntax['states'];

/** States whose value is an amount, and not one of a few. */
const AMOUNTS = /Ref$|Bias|Mask$|BlendFactor|^Point|^Fog[^E]|Constant|Transform|^Texture|^Sampler/i;

export interface SettingNames {
  readonly choosing: Set<string>;
  readonly amounts: Name[];
}

/** Finds what passes choose their shaders and states by. */
export class Selectors {
  /** Those of all passes. */
  readonly all: ReadonlySet<string>;
  /** The initial values of globals, among which are the state blocks. */
  readonly #initials = new Map<string, Expression | undefined>();

  constructor(items: readonly TopLevel[]) {
    for (const item of items) {
      if (item.kind !== 'variables') continue;
      for (const { name, initial } of item.variables) this.#initials.set(name, initial);
    }
    const passes = items.flatMap((item) => (item.kind === 'technique' ? item.passes : []));
    this.all = this.namesIn(passes.flatMap(({ states }) => states)).choosing;
  }

  /** Those in the settings and their state blocks, but not shaders' arguments, which are read as they draw. */
  namesIn(settings: Settings): SettingNames {
    const found: SettingNames = { choosing: new Set(), amounts: [] };
    const waiting = [...settings];
    for (let setting = waiting.pop(); setting; setting = waiting.pop()) {
      const isCall = 'kind' in setting;
      for (const [at, value] of ('kind' in setting ? setting.values : [setting.value]).entries()) {
        if (isCall ? at > 0 : AMOUNTS.test(setting.name)) found.amounts.push(...namesIn(value));
        else waiting.push(...this.#choose(value, found.choosing));
      }
    }
    return found;
  }

  /** Adds the names in a value, and returns the states of the blocks that it leads to. */
  #choose(value: Expression, choosing: Set<string>): Settings {
    const blocks = namesIn(value).map(({ name }) => {
      const isNew = !choosing.has(name);
      choosing.add(name);
      return isNew ? this.#initials.get(name) : undefined;
    });
    return [value, ...blocks].flatMap(statesIn);
  }
}

export function namesIn(expression: Expression): Name[] {
  if (expression.kind === 'name') return [expression];
  if (expression.kind === 'compile') return [];
  return Object.values(expression).flat().filter(isExpression).flatMap(namesIn);
}

function statesIn(value: Expression | undefined): Settings {
  if (value?.kind === 'list') return value.values.flatMap(statesIn);
  return value?.kind === 'states' ? value.states : [];
}

function isExpression(part: unknown): part is Expression {
  return typeof part === 'object' && part !== null && 'kind' in part;
}
