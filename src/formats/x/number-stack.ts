/** The numbers of the objects that are open, innermost last. Plain arrays grow far more slowly. */
export class NumberStack {
  length = 0;
  #numbers = new Float64Array(1024);

  /** Adds room for more numbers, and gives the array whose last places those are. */
  extend(count: number): Float64Array {
    this.length += count;
    if (this.length > this.#numbers.length) {
      const larger = new Float64Array(this.length * 2);
      larger.set(this.#numbers);
      this.#numbers = larger;
    }
    return this.#numbers;
  }

  /** Removes the numbers from `start` on. */
  popFrom(start: number): Float64Array {
    const popped = this.#numbers.slice(start, this.length);
    this.length = start;
    return popped;
  }
}
