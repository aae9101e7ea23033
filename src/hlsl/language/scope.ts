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

  /** @param lingers That of a `for` or a `case` outlives it in HLSL, and may be declared again. */
  declare(name: string, place: Place, binding: Binding, lingers = false): void {
    if (this.#variables.has(name) && !lingers && !this.#replaceable.delete(name)) {
      fail(place, `"${name}" is declared twice`);
    }
    if (lingers) this.#replaceable.add(name);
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

  typeNames(): string[] {
    return [...this.#types.keys(), ...(this.outer?.typeNames() ?? [])];
  }

  names(): string[] {
    return [...this.#variables.keys(), ...(this.outer?.names() ?? [])];
  }
}
