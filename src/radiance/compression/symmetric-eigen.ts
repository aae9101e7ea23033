// Householder's reduction, then implicit QR steps with Wilkinson's shift (Golub and Van Loan,
// "Matrix Computations", section 8.3).

export interface Eigenpair {
  readonly value: number;
  /** Of length 1. */
  readonly vector: Float64Array;
}

/** A step makes the error its cube, so a handful is usual. */
const MOST_STEPS = 40;

/** The eigenvalues of a symmetric matrix, the largest first. It overwrites the matrix. */
export function symmetricEigen(matrix: Float64Array, size: number): Eigenpair[] {
  const vectors = new Float64Array(size * size);
  for (let at = 0; at < size; at++) vectors[at * size + at] = 1;
  const noise = Number.EPSILON * Math.sqrt(matrix.reduce((sum, entry) => sum + entry * entry, 0));
  tridiagonalize(matrix, size, vectors, noise);
  const diagonal = Float64Array.from({ length: size }, (_, at) => matrix[at * size + at]);
  const beside = Float64Array.from({ length: size - 1 }, (_, at) => matrix[at * size + at + 1]);

  for (let last = size - 1; last > 0; last--) {
    for (let step = 0; step < MOST_STEPS && Math.abs(beside[last - 1]) > noise; step++) {
      let first = last - 1;
      while (first > 0 && Math.abs(beside[first - 1]) > noise) first--;
      chaseBulge(diagonal, beside, vectors, first, last);
    }
  }
  return Array.from(diagonal, (value, at) => {
    return { value, vector: vectors.subarray(at * size, (at + 1) * size) };
  }).sort((a, b) => b.value - a.value);
}

/** Leaves the diagonal, and the entries just above it. The rows of `vectors` follow along. */
function tridiagonalize(matrix: Float64Array, size: number, vectors: Float64Array, noise: number) {
  const normal = new Float64Array(size);
  const image = new Float64Array(size);
  for (let next = 1; next < size - 1; next++) {
    const start = (next - 1) * size;
    let squares = 0;
    for (let at = next; at < size; at++) squares += (normal[at] = matrix[start + at]) ** 2;
    const length = Math.sqrt(squares) * (normal[next] > 0 ? -1 : 1);
    if (Math.abs(length) <= noise) continue;
    // Scaled so that the reflection is I − n·nᵀ.
    const scale = 1 / Math.sqrt(squares - length * normal[next]);
    normal[next] -= length;
    for (let at = next; at < size; at++) normal[at] *= scale;
    matrix[start + next] = length;

    combineRows(matrix, size, normal, next, image);
    let along = 0;
    for (let at = next; at < size; at++) along += (image[at] * normal[at]) / 2;
    for (let at = next; at < size; at++) image[at] -= along * normal[at];
    for (let row = next; row < size; row++) {
      for (let at = next; at < size; at++) {
        matrix[row * size + at] -= normal[row] * image[at] + image[row] * normal[at];
      }
    }
    combineRows(vectors, size, normal, next, image);
    for (let row = next; row < size; row++) {
      for (let at = 0; at < size; at++) vectors[row * size + at] -= normal[row] * image[at];
    }
  }
}

/** The sum of the rows from `first` on, each times its factor. */
function combineRows(
  matrix: Float64Array,
  size: number,
  factors: Float64Array,
  first: number,
  sum: Float64Array,
): void {
  sum.fill(0);
  for (let row = first; row < size; row++) {
    const factor = factors[row];
    for (let at = 0; at < size; at++) sum[at] += factor * matrix[row * size + at];
  }
}

/** One QR step on the rows from `first` to `last`. */
function chaseBulge(
  diagonal: Float64Array,
  beside: Float64Array,
  vectors: Float64Array,
  first: number,
  last: number,
): void {
  const size = diagonal.length;
  const half = (diagonal[last - 1] - diagonal[last]) / 2;
  const square = beside[last - 1] * beside[last - 1];
  const root = Math.sqrt(half * half + square);
  let lead = diagonal[first] - diagonal[last] + square / (half < 0 ? half - root : half + root);
  let bulge = beside[first];
  for (let row = first; row < last; row++) {
    const length = Math.sqrt(lead * lead + bulge * bulge);
    const cosine = length > 0 ? lead / length : 1;
    const sine = length > 0 ? bulge / length : 0;
    if (row > first) beside[row - 1] = length;
    const gap = diagonal[row + 1] - diagonal[row];
    const moved = sine * (sine * gap + 2 * cosine * beside[row]);
    diagonal[row] += moved;
    diagonal[row + 1] -= moved;
    lead = beside[row] = cosine * sine * gap + (cosine * cosine - sine * sine) * beside[row];
    if (row + 1 < last) {
      bulge = sine * beside[row + 1];
      beside[row + 1] *= cosine;
    }
    for (let at = row * size; at < (row + 1) * size; at++) {
      const upper = vectors[at];
      const lower = vectors[at + size];
      vectors[at] = cosine * upper + sine * lower;
      vectors[at + size] = cosine * lower - sine * upper;
    }
  }
}
