import type { Random } from '../../interfaces/random.js';
import type { StateHash, StateProbe } from '../../interfaces/recorder.js';

/** A seed and a count of draws fix a generator's state, and can be hashed without disturbing it. */
export class RandomProbe implements StateProbe {
  readonly name = 'random';
  seed = 0;
  draws = 0;

  hash(state: StateHash): void {
    state.number(this.seed);
    state.number(this.draws);
  }
}

export class CountedRandom implements Random {
  constructor(
    private readonly inner: Random,
    private readonly probe: RandomProbe,
  ) {
    probe.seed = inner.seed;
  }

  get seed(): number {
    return this.inner.seed;
  }

  reseed(seed: number): void {
    this.inner.reseed(seed);
    this.probe.seed = seed;
    this.probe.draws = 0;
  }

  next(): number {
    return this.draw().next();
  }

  range(min: number, max: number): number {
    return this.draw().range(min, max);
  }

  integer(min: number, max: number): number {
    return this.draw().integer(min, max);
  }

  pick<T>(choices: readonly T[]): T {
    return this.draw().pick(choices);
  }

  fork(): Random {
    return this.draw().fork();
  }

  private draw(): Random {
    this.probe.draws++;
    return this.inner;
  }
}
