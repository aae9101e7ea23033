import { fail } from '../diagnostics.js';
import type { Token } from './token.js';

interface Conditional {
  readonly directive: Token;
  /** Whether a branch has been taken, or none may be. */
  settled: boolean;
  skipping: boolean;
  hadElse: boolean;
}

/** The open `#if`s of one file. A condition is worked out only if its branch could be taken. */
export class Conditionals {
  skipping = false;
  readonly #open: Conditional[] = [];

  begin(directive: Token, holds: () => boolean): void {
    const conditional = { directive, settled: this.skipping, skipping: true, hadElse: false };
    this.#open.push(conditional);
    this.#enter(conditional, holds);
  }

  /** An `#else` has no condition. */
  branch(directive: Token, holds?: () => boolean): void {
    const conditional = this.#innermost(directive);
    if (conditional.hadElse) fail(directive, `#${directive.text} cannot follow #else`);
    conditional.hadElse = !holds;
    this.#enter(conditional, holds ?? (() => true));
  }

  end(directive: Token): void {
    this.#innermost(directive);
    this.#open.pop();
    this.skipping = this.#open.at(-1)?.skipping ?? false;
  }

  checkClosed(): void {
    const directive = this.#open.at(-1)?.directive;
    if (directive) fail(directive, `this #${directive.text} has no #endif`);
  }

  #innermost(directive: Token): Conditional {
    return this.#open.at(-1) ?? fail(directive, `this #${directive.text} has no #if`);
  }

  #enter(conditional: Conditional, holds: () => boolean): void {
    this.skipping = conditional.skipping = conditional.settled || !holds();
    conditional.settled ||= !this.skipping;
  }
}
