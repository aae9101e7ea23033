import { invalidPng } from './invalid-png.js';

type Predictor = (left: number, up: number, upLeft: number) => number;

// By filter type, from 1.
const predictors: readonly Predictor[] = [
  (left) => left,
  (_left, up) => up,
  (left, up) => (left + up) >> 1,
  paeth,
];

/** Undoes a row's filter in place. `above` is the row before, already unfiltered, or zeros. */
export function unfilterRow(
  filterType: number,
  row: Uint8Array,
  above: Uint8Array,
  pixelBytes: number,
): void {
  if (filterType === 0) return;
  const predict = predictors.at(filterType - 1);
  if (!predict) throw invalidPng(`a row has the unknown filter type ${filterType}`);
  for (let i = 0; i < pixelBytes; i++) row[i] += predict(0, above[i], 0);
  for (let i = pixelBytes; i < row.length; i++) {
    row[i] += predict(row[i - pixelBytes], above[i], above[i - pixelBytes]);
  }
}

function paeth(left: number, up: number, upLeft: number): number {
  const toLeft = Math.abs(up - upLeft);
  const toUp = Math.abs(left - upLeft);
  const toUpLeft = Math.abs(left + up - 2 * upLeft);
  if (toLeft <= toUp && toLeft <= toUpLeft) return left;
  return toUp <= toUpLeft ? up : upLeft;
}
