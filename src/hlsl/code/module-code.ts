import { FLOAT_FROM_BITS, floatFromBitsWgsl } from './constants.js';

/** For one pass, other code in place of some declarations. */
export type Substitutes = ReadonlyMap<string, string>;

const NAMES = /(?<![.@\w])[A-Za-z_]\w*/g;

/** Every WGSL declaration of an effect, by name. A pass takes only those that it reaches. */
export class ModuleCode {
  readonly #texts = new Map<string, string | (() => string)>([
    [FLOAT_FROM_BITS, floatFromBitsWgsl],
  ]);
  readonly #mentions = new Map<string, readonly string[]>();
  readonly #uses = new Map<string, number>();

  /**
   * A WGSL name, never given before, for one of the user's. It ends in an underscore and perhaps a
   * number, as no keyword, built-in or name of the shader library does.
   */
  nameFor(written: string): string {
    const stem = written.replace(/^_|^$/, 'u$&');
    const uses = this.#uses.get(stem) ?? 0;
    this.#uses.set(stem, uses + 1);
    return `${stem}_${uses || ''}`;
  }

  /** @param text A function, if the text is known only once all uses have been seen. */
  define(name: string, text: string | (() => string)): string {
    this.#texts.set(name, text);
    return name;
  }

  /** The declarations that `roots` lead to, by name. */
  reach(roots: readonly string[], substitutes?: Substitutes): Map<string, string> {
    const reached = new Map<string, string>();
    const waiting = [...roots];
    for (let name = waiting.pop(); name !== undefined; name = waiting.pop()) {
      if (reached.has(name)) continue;
      const found = substitutes?.get(name) ?? this.#texts.get(name);
      if (found === undefined) continue;
      const text = typeof found === 'string' ? found : found();
      reached.set(name, text);
      for (const mentioned of this.#namesIn(text)) waiting.push(mentioned);
    }
    return reached;
  }

  #namesIn(text: string): readonly string[] {
    let names = this.#mentions.get(text);
    if (!names) this.#mentions.set(text, (names = [...new Set(text.match(NAMES))]));
    return names;
  }
}
