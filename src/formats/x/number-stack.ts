import type { ModelBudget } from '../model/model-budget.js';

/** The numbers of the objects that are open, innermost last. Plain arrays grow far more slowly. */
export class NumberStack {
  length = 0;
  #numbers = new Float64Array(1024);

  constructor(private readonly budget: ModelBudget) {}

  /** Adds room for more numbers, and gives the array whose last places those are. */
  extend(count: number): Float64Array {
    this.length += count;
    if (this.length > this.#numbers.length) {
      this.budget.bytes((this.length * 2 - this.#numbers.length) * 8, 'longest lists');
      const larger = new Float64Array(this.length * 2);
      larger.set(this.#numbers);
      this.#numbers = larger;
    }
    return this.#numbers;
  }

  /** Removes the numbers from `start` on. */
  popFrom(start: number): Float64Array {
    this.budget.bytes((this.length - start) * 8);
    const popped = this.#numbers.slice(start, this.length);
    this.length = start;
    return popped;
  }
}
