import { fail } from '../diagnostics.js';
import type { Place } from '../place.js';
import { componentCount, type Type } from '../types/types.js';

/** A little over what the parser lets one function reach. */
const DEEPEST = 640;
const MOST_NUMBERS = 1 << 20;

/** Keeps a small file from using up the compiler's stack or memory. */
export class Budget {
  #depth = 0;
  #numbers = 0;

  /** Runs one level of a walk, which goes on into each function that is called for the first time. */
  deeper<At, Node, Result>(
    place: Place,
    visit: (at: At, node: Node) => Result,
    at: At,
    node: Node,
  ): Result {
    if (this.#depth === DEEPEST) {
      fail(place, `with the calls that lead here, this nests over ${DEEPEST} deep. Split it up`);
    }
    this.#depth++;
    try {
      return visit(at, node);
    } finally {
      this.#depth--;
    }
  }

  /** Notes that an array or a struct may be written out number by number. */
  copy(type: Type, place: Place): void {
    if (type.kind === 'numeric') return;
    this.#numbers += componentCount(type);
    if (this.#numbers > MOST_NUMBERS) {
      fail(place, `by here, arrays and structs of over ${MOST_NUMBERS} numbers are made or copied`);
    }
  }
}
