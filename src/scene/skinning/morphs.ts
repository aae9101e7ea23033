import { invalidArgument, unknownName } from '../../errors/mortise-error.js';

/**
 * A component that says how much of each morph target its entity's mesh shows.
 *
 * @example
 * face.get(Morphs).set('smile', 0.8);
 */
export class Morphs {
  /** One for each target. Write to it freely. */
  readonly weights: Float64Array;

  constructor(
    weights: ArrayLike<number>,
    readonly names: readonly string[] = [],
  ) {
    if (typeof weights !== 'object') throw invalidArgument('Morphs', 'a list of weights', weights);
    this.weights = Float64Array.from(weights);
  }

  set(target: string | number, weight: number): this {
    if (!Number.isFinite(weight)) {
      throw invalidArgument('A morph weight', 'a finite number', weight);
    }
    this.weights[this.#indexOf(target)] = weight;
    return this;
  }

  get(target: string | number): number {
    return this.weights[this.#indexOf(target)];
  }

  #indexOf(target: string | number): number {
    const index = typeof target === 'number' ? target : this.names.indexOf(target);
    if (index in this.weights) return index;
    const known = Array.from(this.weights, (_, at) => this.names.at(at) || String(at));
    throw unknownName('morph target', String(target), known);
  }
}
