import { invalidArgument } from '../errors/mortise-error.js';
import type { Random } from '../interfaces/random.js';

const UINT32_RANGE = 2 ** 32;

/** Chris Doty-Humphrey's sfc32. It uses only 32-bit integer operations, so all hosts agree. */
export class SeededRandom implements Random {
  seed = 0;
  private readonly state = new Uint32Array(4);

  constructor(seed: number) {
    this.reseed(seed);
  }

  reseed(seed: number): void {
    if (!Number.isInteger(seed)) throw invalidArgument('A seed', 'a whole number', seed);
    this.seed = seed;
    this.state.set([0, seed, Math.floor(seed / UINT32_RANGE), 1]);
    // Mixing first keeps the sequences of nearby seeds apart.
    for (let round = 0; round < 12; round++) this.next();
  }

  next(): number {
    const { state } = this;
    const result = (state[0] + state[1] + state[3]++) >>> 0;
    state[0] = state[1] ^ (state[1] >>> 9);
    state[1] = state[2] + (state[2] << 3);
    state[2] = ((state[2] << 21) | (state[2] >>> 11)) + result;
    return result / UINT32_RANGE;
  }

  range(min: number, max: number): number {
    return min + this.next() * (max - min);
  }

  integer(min: number, max: number): number {
    if (!Number.isInteger(min) || !Number.isInteger(max) || max <= min) {
      throw invalidArgument('The range of integer()', 'two whole numbers, rising', [min, max]);
    }
    return min + Math.floor(this.next() * (max - min));
  }

  pick<T>(choices: readonly T[]): T {
    if (choices.length === 0) throw invalidArgument('The number of choices', 'above 0', 0);
    return choices[this.integer(0, choices.length)];
  }

  fork(): Random {
    return new SeededRandom(this.next() * UINT32_RANGE);
  }
}
