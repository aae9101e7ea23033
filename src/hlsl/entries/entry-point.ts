import type { Substitutes } from '../code/module-code.js';
import { withNewBody, type Context } from '../language/context.js';

/** A WGSL function that starts a shader. */
export class EntryPoint {
  readonly context: Context;
  readonly name: string;
  readonly #parameters = new Map<string, string>();

  constructor(outer: Context, name: string) {
    this.context = withNewBody(outer);
    this.name = outer.unit.code.nameFor(name);
  }

  /** Adds a parameter, once, and returns its name. */
  parameter(name: string, attribute: string, type: string): string {
    this.#parameters.set(name, `${attribute} ${name}: ${type}`.trim());
    return name;
  }

  /** The declarations that its statements so far lead to. */
  reached(substitutes?: Substitutes): Map<string, string> {
    const { unit, body } = this.context;
    return unit.code.reach([unit.code.define(this.name, body.lines.join('\n'))], substitutes);
  }

  /** @param first Statements for before the static variables get their values. */
  finish(
    stage: string,
    result: string,
    first: readonly string[] = [],
    substitutes?: Substitutes,
  ): string {
    const { unit, body } = this.context;
    const reached = unit.initializers.size > 0 ? this.reached(substitutes) : undefined;
    const starts = [...unit.initializers]
      .filter(([name]) => reached?.has(name))
      .map(([, start]) => `${start}();`);
    body.lines.unshift(...first, ...starts);
    const head = `${stage} fn ${this.name}(${[...this.#parameters.values()].join(', ')})`.trim();
    return unit.code.define(this.name, body.toFunction(result ? `${head} -> ${result}` : head));
  }
}
