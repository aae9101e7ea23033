import { pointsPerPatch, type BezierNets } from './patch-mesh.js';

const FACTORIALS = [1, 1, 2, 6, 24, 120];
const ROW = 6;
/** How far towards its middle to look for a normal, where a patch has none. */
const NUDGES = [0, 1e-4, 1e-3, 1e-2, 0.1, 0.5];

/** A point on a patch. Fractions travel in its arrays, so that moving it makes no garbage. */
export class PatchPoint {
  patch = 0;
  /** On a triangle, the weights of the corners. On a rectangle, 1 − u, u, 1 − v and v. */
  readonly at = new Float64Array(4);
  readonly position = new Float64Array(3);
  readonly normal = new Float64Array(3);
  /** What each Bézier point adds to the position. */
  readonly weights: Float64Array;
  /** For each number in `at`, a row of tⁿ / n!, whose derivative is the entry before. */
  readonly #powers = new Float64Array(4 * ROW);
  /** For each Bézier point, its four places in those rows. */
  readonly #terms: Uint8Array;
  readonly #scale: number;
  readonly #slopes = new Float64Array(12);
  readonly #squaredSize = new Float64Array(1);

  constructor(private readonly nets: BezierNets) {
    const { sides, degree } = nets;
    const terms = [];
    for (let row = 0; row <= degree; row++) {
      for (let column = 0; column <= (sides === 4 ? degree : row); column++) {
        if (sides === 4) terms.push(degree - column, column, degree - row, row);
        else terms.push(degree - row, row - column, column, 0);
      }
    }
    this.#terms = Uint8Array.from(terms, (power, at) => (at % 4) * ROW + power);
    this.#scale = FACTORIALS[degree] ** (sides - 2);
    this.weights = new Float64Array(pointsPerPatch(sides, degree));
  }

  enter(patch: number): void {
    const { points } = this.nets;
    const length = this.weights.length * 3;
    const first = patch * length;
    let most = 0;
    for (let at = 3; at < length; at++) {
      most = Math.max(most, Math.abs(points[first + at] - points[first + (at % 3)]));
    }
    this.patch = patch;
    this.#squaredSize[0] = most * most;
  }

  /** Goes to a point of a lattice, where a triangle's row r has r + 1 columns. */
  moveTo(column: number, row: number, across: number, down: number): void {
    const { at, weights, position } = this;
    const { sides, points } = this.nets;
    if (sides === 4) {
      at[0] = (across - column) / across;
      at[1] = column / across;
      at[2] = (down - row) / down;
      at[3] = row / down;
    } else {
      at[0] = (down - row) / down;
      at[1] = (row - column) / down;
      at[2] = column / down;
    }
    this.#raise(0);
    const powers = this.#powers;
    const terms = this.#terms;
    let x = 0;
    let y = 0;
    let z = 0;
    for (let point = 0, from = this.patch * weights.length * 3; point < weights.length; point++) {
      let weight = this.#scale * powers[terms[point * 4]];
      for (let part = 1; part < 4; part++) weight *= powers[terms[point * 4 + part]];
      weights[point] = weight;
      x += weight * points[from++];
      y += weight * points[from++];
      z += weight * points[from++];
    }
    position[0] = x;
    position[1] = y;
    position[2] = z;
  }

  /** Sets `normal` from the surface. At a pole, that is the limit from inside the patch. */
  findNormal(): void {
    const { normal } = this;
    const slopes = this.#slopes;
    const rectangle = this.nets.sides === 4;
    const downFrom = rectangle ? 6 : 0;
    const downTo = rectangle ? 9 : 3;
    const rightFrom = rectangle ? 0 : 3;
    const rightTo = rectangle ? 3 : 6;
    normal[0] = normal[2] = 0;
    normal[1] = 1;
    for (let nudge = 0; nudge < NUDGES.length; nudge++) {
      this.#raise(nudge);
      this.#differentiate();
      const downX = slopes[downTo] - slopes[downFrom];
      const downY = slopes[downTo + 1] - slopes[downFrom + 1];
      const downZ = slopes[downTo + 2] - slopes[downFrom + 2];
      const rightX = slopes[rightTo] - slopes[rightFrom];
      const rightY = slopes[rightTo + 1] - slopes[rightFrom + 1];
      const rightZ = slopes[rightTo + 2] - slopes[rightFrom + 2];
      const x = downY * rightZ - downZ * rightY;
      const y = downZ * rightX - downX * rightZ;
      const z = downX * rightY - downY * rightX;
      const length = Math.sqrt(x * x + y * y + z * z);
      if (!(length > 0)) continue;
      normal[0] = x / length;
      normal[1] = y / length;
      normal[2] = z / length;
      if (length > this.#squaredSize[0] * 1e-5) return;
    }
  }

  #raise(nudge: number): void {
    const { sides, degree } = this.nets;
    const powers = this.#powers;
    const middle = sides === 4 ? 1 / 2 : 1 / 3;
    for (let part = 0; part < 4; part++) {
      const t = this.at[part] + (middle - this.at[part]) * NUDGES[nudge];
      powers[part * ROW] = 1;
      for (let power = 1; power <= degree; power++) {
        powers[part * ROW + power] = (powers[part * ROW + power - 1] * t) / power;
      }
    }
  }

  /** Finds the derivative by each number in `at`. */
  #differentiate(): void {
    const { points } = this.nets;
    const powers = this.#powers;
    const terms = this.#terms;
    const count = this.weights.length;
    for (let by = 0; by < 4; by++) {
      let x = 0;
      let y = 0;
      let z = 0;
      for (let point = 0, from = this.patch * count * 3; point < count; point++, from += 3) {
        const own = terms[point * 4 + by];
        if (own === by * ROW) continue;
        let weight = this.#scale * powers[own - 1];
        for (let step = 1; step < 4; step++) weight *= powers[terms[point * 4 + ((by + step) & 3)]];
        x += weight * points[from];
        y += weight * points[from + 1];
        z += weight * points[from + 2];
      }
      this.#slopes[by * 3] = x;
      this.#slopes[by * 3 + 1] = y;
      this.#slopes[by * 3 + 2] = z;
    }
  }
}
