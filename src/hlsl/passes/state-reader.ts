import { fail } from '../diagnostics.js';
import type { Context } from '../language/context.js';
import { evaluateConstant, wholeNumber } from '../language/expressions.js';
import { leavesOf } from '../language/variables.js';
import type { Place } from '../place.js';
import type { Expression, StateAssignment } from '../syntax/tree.js';

/** Direct3D's number for each name of a state's value, and what that means here. */
export type Choices<Meaning> = Readonly<
  Record<string, readonly [number: number, meaning: Meaning]>
>;

/** Letter case, underscores and prefixes such as `D3DBLEND_` do not matter in a state's names. */
export function plainName(name: string): string {
  return name
    .replace(
      /^d3d[a-z]*_|^d3d1[01]_(?:texture_address|blend_op|stencil_op|color_write_enable|depth_write_mask|[a-z]+)_/i,
      '',
    )
    .replaceAll('_', '')
    .toLowerCase();
}

/** Reads a block of states, or a pass's. The last assignment to a state counts. */
export class StateReader {
  readonly #states = new Map<string, StateAssignment>();
  readonly #read = new Set<string>();

  /** @param context One in which parameters are constants, with their initial values. */
  constructor(
    readonly context: Context,
    states: readonly StateAssignment[],
  ) {
    for (const state of states) {
      const index = state.index ? wholeNumber(context, state.index) : 0;
      this.#states.set(state.name.toLowerCase() + (index === 0 ? '' : `[${index}]`), state);
    }
  }

  get(name: string): StateAssignment | undefined {
    this.#read.add(name.toLowerCase());
    return this.#states.get(name.toLowerCase());
  }

  hasAny(...names: string[]): boolean {
    return names.some((name) => this.#states.has(name.toLowerCase()));
  }

  placeOf(name: string, otherwise: Place): Place {
    return this.get(name)?.place ?? otherwise;
  }

  numbers(name: string): number[] | undefined {
    const state = this.get(name);
    return (
      state &&
      leavesOf(state.value).flatMap((one) => evaluateConstant(this.context, one).constant ?? [])
    );
  }

  number(name: string): number | undefined {
    return this.numbers(name)?.[0];
  }

  flag(name: string): boolean | undefined {
    const choices = {
      false: [0, false],
      true: [1, true],
      zero: [0, false],
      all: [1, true],
      usew: [2, true],
    } as const;
    const state = this.get(name);
    return state && this.#number(state.value, choices) !== 0;
  }

  /** A set of bits, such as `Red | Green`. */
  mask(name: string, choices: Choices<unknown>): number | undefined {
    const state = this.get(name);
    return state && this.#number(state.value, choices);
  }

  choice<Meaning>(name: string, choices: Choices<Meaning>): Meaning | undefined {
    const state = this.get(name);
    if (!state) return undefined;
    const number = this.#number(state.value, choices);
    const found = Object.values(choices).find(([one]) => one === number);
    return found ? found[1] : fail(state.value.place, `${state.name} cannot be ${number}`);
  }

  /** Those that nothing has asked for. */
  unread(): StateAssignment[] {
    return [...this.#states].filter(([name]) => !this.#read.has(name)).map(([, state]) => state);
  }

  #number(value: Expression, choices: Choices<unknown>): number {
    if (value.kind === 'binary' && value.operator === '|') {
      return this.#number(value.left, choices) | this.#number(value.right, choices);
    }
    if (value.kind === 'conditional') {
      return this.#number(
        wholeNumber(this.context, value.condition) ? value.ifTrue : value.ifFalse,
        choices,
      );
    }
    if (value.kind === 'name' && !this.context.scope.variable(value.name)) {
      const name = plainName(value.name);
      if (Object.hasOwn(choices, name)) return choices[name][0];
      fail(value.place, `"${value.name}" is none of: ${Object.keys(choices).join(', ')}`);
    }
    return wholeNumber(this.context, value);
  }
}
