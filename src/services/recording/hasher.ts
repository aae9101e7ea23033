import type { StateHash, StateProbe } from '../../interfaces/recorder.js';

const CELLS_PER_UNIT = 1024;
/** Keeps the edges of the cells away from the round numbers that games are full of. */
const CELL_OFFSET = 0.381966011;

/** Hashes numbers by the cell of a grid that they fall in, so that their last bits do not count. */
export class Hasher implements StateHash {
  // Typed, because V8 would box a 32-bit field.
  private readonly state = new Int32Array(1);
  private readonly single = new Float64Array(1);

  /** 16 bits: a difference goes unseen at one hash in 65,536, and then shows at the next. */
  of(probe: Pick<StateProbe, 'hash'>): number {
    this.state[0] = 1;
    probe.hash(this);
    return Math.imul(this.state[0], 0x85ebca6b) >>> 16;
  }

  number(value: number): void {
    this.single[0] = value;
    this.numbers(this.single);
  }

  numbers(values: ArrayLike<number>): void {
    let hash = this.state[0];
    for (let index = 0; index < values.length; index++) {
      const cell = Math.floor(values[index] * CELLS_PER_UNIT + CELL_OFFSET);
      const high = cell - cell === 0 ? (cell / 2 ** 32) | 0 : 0x5bd1e99;
      hash = (Math.imul(hash ^ cell, 0x9e3779b1) + high + 1) | 0;
      hash ^= hash >>> 15;
    }
    this.state[0] = hash;
  }

  text(value: string): void {
    this.number(value.length);
    for (let index = 0; index < value.length; index++) this.number(value.charCodeAt(index));
  }
}
