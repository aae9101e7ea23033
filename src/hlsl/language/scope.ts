import type { Value } from '../code/value.js';
import { fail } from '../diagnostics.js';
import type { Place } from '../place.js';
import type { Type } from '../types/types.js';

/** Gives a variable's value at each mention, so that it can note the use. */
export type Binding = (place: Place) => Value;

/** The variables and types of a block, or of the file. */
export class Scope {
  readonly #variables = new Map<string, Binding>();
  readonly #types = new Map<string, Type>();
  readonly #replaceable = new Set<string>();

  constructor(private readonly outer?: Scope) {}

  /** @param ofLoop A `for`'s variable outlives its loop in HLSL, and may be declared again. */
  declare(name: string, place: Place, binding: Binding, ofLoop = false): void {
    if (this.#variables.has(name) && !ofLoop && !this.#replaceable.delete(name)) {
      fail(place, `"${name}" is declared twice`);
    }
    if (ofLoop) this.#replaceable.add(name);
    this.#variables.set(name, binding);
  }

  declareType(name: string, place: Place, type: Type): void {
    if (this.#types.has(name)) fail(place, `the type "${name}" is declared twice`);
    this.#types.set(name, type);
  }

  variable(name: string): Binding | undefined {
    return this.#variables.get(name) ?? this.outer?.variable(name);
  }

  type(name: string): Type | undefined {
    return this.#types.get(name) ?? this.outer?.type(name);
  }

  names(): string[] {
    return [...this.#variables.keys(), ...(this.outer?.names() ?? [])];
  }
}

/** Ends a message about an unknown name with the known one that it most likely means. */
export function suggestion(name: string, known: Iterable<string>): string {
  const wanted = name.toLowerCase();
  const close = [...known].find((one) => differByOne(one.toLowerCase(), wanted));
  return close === undefined ? '' : `. Did you mean "${close}"?`;
}

function differByOne(first: string, second: string): boolean {
  if (first === second) return true;
  if (Math.min(first.length, second.length) < 3) return false;
  let at = 0;
  while (first[at] === second[at]) at++;
  const [rest, otherRest] = [first.slice(at + 1), second.slice(at + 1)];
  return rest === otherRest || rest === second.slice(at) || first.slice(at) === otherRest;
}
