import { builtInTypeName, isNumericType } from './built-in-types.js';

/** An `object` is a built-in type that has no constructor, such as `sampler`. */
export type Meaning = 'value' | 'declaredType' | 'numericType' | 'objectType' | 'unknown';

/** Tracks what each name stands for, which decides whether `(a) - b` is a cast. */
export class Scopes {
  readonly #meanings = new Map<string, Meaning>();
  /** What each declaration hid, to be restored when its scope ends. */
  readonly #hidden: { name: string; meaning: Meaning }[] = [];

  meaningOf(name: string): Meaning {
    let meaning = this.#meanings.get(name);
    if (!meaning) {
      const type = builtInTypeName(name);
      meaning = !type ? 'unknown' : isNumericType(type) ? 'numericType' : 'objectType';
      this.#meanings.set(name, meaning);
    }
    return meaning;
  }

  isType(name: string): boolean {
    const meaning = this.meaningOf(name);
    return meaning !== 'value' && meaning !== 'unknown';
  }

  declare(name: string, meaning: 'value' | 'declaredType'): void {
    this.#hidden.push({ name, meaning: this.meaningOf(name) });
    this.#meanings.set(name, meaning);
  }

  /** Gives a mark to hand to `close`. */
  open(): number {
    return this.#hidden.length;
  }

  close(mark: number): void {
    for (let i = this.#hidden.length - 1; i >= mark; i--) {
      this.#meanings.set(this.#hidden[i].name, this.#hidden[i].meaning);
    }
    this.#hidden.length = mark;
  }
}
