/**
 * The weight of a transparent texel. It counts for nothing beside one that shows, but where none
 * shows the colours are still averaged, so that sampling the result draws no dark fringe.
 */
export const TRACE = 2 ** -300;

/** Above every sum of traces, and below every share of an alpha that a float can hold. */
const VISIBLE = 2 ** -250;

/** Multiplies the colours of a row by their alphas. */
export function weigh(row: Float64Array): void {
  for (let at = 0; at < row.length; at += 4) {
    const weight = row[at + 3] + TRACE;
    row[at] *= weight;
    row[at + 1] *= weight;
    row[at + 2] *= weight;
    row[at + 3] = weight;
  }
}

/** The reverse, after filtering. */
export function unweigh(row: Float64Array): void {
  for (let at = 0; at < row.length; at += 4) {
    const weight = row[at + 3];
    if (weight === 0) continue;
    row[at] /= weight;
    row[at + 1] /= weight;
    row[at + 2] /= weight;
    if (weight < VISIBLE) row[at + 3] = 0;
  }
}
