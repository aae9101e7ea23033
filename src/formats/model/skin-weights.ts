/**
 * Gathers the bones of each vertex, in any order and number, into the attributes `joints` and
 * `weights`: the four that count most, largest first, adding up to 1.
 */
export class SkinWeights {
  readonly #joints: Float32Array;
  readonly #weights: Float32Array;
  #dropped = false;

  constructor(vertexCount: number) {
    this.#joints = new Float32Array(vertexCount * 4);
    this.#weights = new Float32Array(vertexCount * 4);
  }

  /** A weight that is not finite and above 0 is ignored. A bone that comes again is added up. */
  add(vertex: number, joint: number, weight: number): void {
    if (!(weight > 0 && weight < Infinity)) return;
    const joints = this.#joints;
    const weights = this.#weights;
    const first = vertex * 4;
    let at = first;
    while (at < first + 4 && weights[at] > 0 && joints[at] !== joint) at++;
    if (at < first + 4) weight += weights[at];
    else {
      this.#dropped = true;
      if (weight <= weights[--at]) return;
    }
    for (; at > first && weights[at - 1] < weight; at--) {
      joints[at] = joints[at - 1];
      weights[at] = weights[at - 1];
    }
    joints[at] = joint;
    weights[at] = weight;
  }

  /** Whether some vertex has been given no bone. */
  get anyLoose(): boolean {
    return this.#weights.some((weight, at) => at % 4 === 0 && weight === 0);
  }

  /**
   * @param warn Hears what was lost, in words that follow the mesh's name.
   * @param looseJoint The bone that holds the vertices which were given none.
   */
  finish(
    warn: (problem: string) => void,
    looseJoint = 0,
  ): { joints: Float32Array; weights: Float32Array } {
    const joints = this.#joints;
    const weights = this.#weights;
    for (let at = 0; at < weights.length; at += 4) {
      const sum = weights[at] + weights[at + 1] + weights[at + 2] + weights[at + 3];
      if (sum === 0) joints[at] = looseJoint;
      else for (let slot = at + 1; slot < at + 4; slot++) weights[slot] /= sum;
      weights[at] = 1 - weights[at + 1] - weights[at + 2] - weights[at + 3];
    }
    if (this.#dropped) {
      warn('has vertices with over four bones. The four that count most are kept.');
    }
    return { joints, weights };
  }
}
