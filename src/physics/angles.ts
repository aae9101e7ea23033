// Math.sin and Math.atan2 differ between JavaScript engines in the last digit, which would be enough
// to part a replay from its recording. These use only arithmetic, which is the same everywhere.

export function sine(radians: number): number {
  const x = radians - 2 * Math.PI * Math.round(radians / (2 * Math.PI));
  let sum = 1;
  for (let power = 29; power > 1; power -= 2) sum = 1 - (sum * x * x) / (power * (power - 1));
  return sum * x;
}

export function cosine(radians: number): number {
  return radians === 0 ? 1 : sine(Math.PI / 2 - radians);
}

/** The angle of a turn about Z, from −π to π, given those two parts of its quaternion. */
export function angleOf({ z, w }: { z: number; w: number }): number {
  const length = Math.sqrt(z * z + w * w);
  if (length === 0) return 0;
  // The tangent of a quarter of the angle, and then of an eighth, for which the series is short.
  const quarter = (w < 0 ? -z : z) / (length + Math.abs(w));
  const eighth = quarter / (1 + Math.sqrt(1 + quarter * quarter));
  let sum = 0;
  for (let power = 39; power > 0; power -= 2) sum = 1 / power - sum * eighth * eighth;
  return 8 * eighth * sum;
}
