import type { XFile } from './x-file.js';
import type { XObject } from './x-object.js';

/** Reads the numbers of one object in order, and checks each. */
export class Values {
  readonly #file: XFile;
  readonly #object: XObject;
  #next = 0;

  constructor(file: XFile, object: XObject) {
    this.#file = file;
    this.#object = object;
    // References can have one object read many times.
    file.budget.bytes(
      (object.numbers.length + object.children.length) * 8,
      'objects, as they are used',
    );
  }

  /** How many numbers are still to be read. */
  get left(): number {
    return this.#object.numbers.length - this.#next;
  }

  /** May be NaN or infinite. */
  raw(): number {
    if (this.#next++ >= this.#object.numbers.length) throw this.fault('has too few values');
    return this.#object.numbers[this.#next - 1];
  }

  /** Many at once, which may be NaN or infinite. The array is not to be changed. */
  run(count: number): Float64Array {
    this.#next += count;
    if (this.left < 0) throw this.fault('has too few values');
    return this.#object.numbers.subarray(this.#next - count, this.#next);
  }

  float(): number {
    const value = this.raw();
    if (!Number.isFinite(Math.fround(value))) throw this.fault('has a number that is not finite');
    return value;
  }

  floats(count: number): number[] {
    const floats = [];
    while (floats.length < count) floats.push(this.float());
    return floats;
  }

  /** A whole number below `limit`. */
  index(what: string, limit: number): number {
    const value = this.raw();
    if (Number.isInteger(value) && value >= 0 && value < limit) return value;
    throw this.fault(`names ${what} ${value}, of ${limit} in all`);
  }

  /** The length of a list whose items take `itemSize` numbers or more. It is safe to allocate. */
  count(what: string, itemSize: number): number {
    const value = this.raw();
    if (Number.isInteger(value) && value >= 0 && value * itemSize <= this.left) return value;
    throw this.fault(`claims ${value} ${what}, which it does not hold`);
  }

  /** Numbers that are left over mean that a count was too low. */
  end(): void {
    if (this.#next++ < this.#object.numbers.length) throw this.fault('has too many values');
  }

  /** An error at the number last read. */
  fault(problem: string): Error {
    return this.#file.fault(this.#object, problem, this.#next - 1);
  }
}
