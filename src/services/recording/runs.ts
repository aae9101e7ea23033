/**
 * Appends a whole number, 0 or more, to a run-length list, in which `-n` stands for `n` more of the
 * number before it.
 */
export function appendToRuns(runs: number[], value: number): void {
  const last = runs.length - 1;
  if (last < 0) runs.push(value);
  else if (runs[last] < 0 && runs[last - 1] === value) runs[last]--;
  else runs.push(runs[last] === value ? -1 : value);
}

export function lengthOfRuns(runs: readonly number[]): number {
  return runs.reduce((sum, entry) => sum + Math.max(-entry, 1), 0);
}

/** Reads a run-length list without expanding it. */
export class RunReader {
  #at = 0;
  #repeats = 0;
  #value = 0;

  constructor(private readonly runs: readonly number[]) {}

  /** -1 past the end. */
  next(): number {
    if (this.#repeats === 0) {
      if (this.#at === this.runs.length) return -1;
      const entry = this.runs[this.#at++];
      if (entry >= 0) return (this.#value = entry);
      this.#repeats = -entry;
    }
    this.#repeats--;
    return this.#value;
  }
}
