// Three axes are nine numbers: X, then Y, then Z.

/**
 * Makes axes of length 1, at right angles and right-handed. Z keeps its direction, and Y stays as
 * near its own as it can.
 */
export function squareAxes(axes: Float64Array): void {
  if (!normalize(axes, 6)) axes.set([0, 0, 1], 6);
  cross(axes, 3, 6, 0);
  if (!normalize(axes, 0)) {
    // Y lies along Z, as it does on looking straight down. The top of the view is then −Z.
    axes.set(Math.abs(axes[7]) > 0.5 ? [0, 0, -Math.sign(axes[7])] : [0, 1, 0], 3);
    cross(axes, 3, 6, 0);
    normalize(axes, 0);
  }
  cross(axes, 6, 0, 3);
}

/** Shepperd's method: the quaternion is found from its largest component, which is the surest. */
export function axesToRotation(axes: ArrayLike<number>, out: Float64Array): Float64Array {
  const trace = axes[0] + axes[4] + axes[8];
  let i = axes[4] > axes[0] ? 1 : 0;
  if (axes[8] > axes[i * 4]) i = 2;
  const j = (i + 1) % 3;
  const k = (i + 2) % 3;
  if (trace > axes[i * 4]) {
    out[0] = axes[5] - axes[7];
    out[1] = axes[6] - axes[2];
    out[2] = axes[1] - axes[3];
    out[3] = 1 + trace;
  } else {
    out[i] = 1 + 2 * axes[i * 4] - trace;
    out[j] = axes[i * 3 + j] + axes[j * 3 + i];
    out[k] = axes[i * 3 + k] + axes[k * 3 + i];
    out[3] = axes[j * 3 + k] - axes[k * 3 + j];
  }
  const length = Math.sqrt(out[0] ** 2 + out[1] ** 2 + out[2] ** 2 + out[3] ** 2);
  for (let at = 0; at < 4; at++) out[at] /= length;
  return out;
}

/**
 * Takes a vector into the space of three axes of any length and angle, in place. It is NaN if they
 * are flat.
 */
export function intoAxes(axes: ArrayLike<number>, vector: Float64Array | number[]): void {
  const x = vector[0];
  const y = vector[1];
  const z = vector[2];
  let determinant = 0;
  for (let axis = 0; axis < 3; axis++) {
    const a = ((axis + 1) % 3) * 3;
    const b = ((axis + 2) % 3) * 3;
    const crossX = axes[a + 1] * axes[b + 2] - axes[a + 2] * axes[b + 1];
    const crossY = axes[a + 2] * axes[b] - axes[a] * axes[b + 2];
    const crossZ = axes[a] * axes[b + 1] - axes[a + 1] * axes[b];
    if (axis === 0) determinant = crossX * axes[0] + crossY * axes[1] + crossZ * axes[2];
    vector[axis] = determinant ? (crossX * x + crossY * y + crossZ * z) / determinant : NaN;
  }
}

function cross(axes: Float64Array, a: number, b: number, to: number): void {
  axes[to] = axes[a + 1] * axes[b + 2] - axes[a + 2] * axes[b + 1];
  axes[to + 1] = axes[a + 2] * axes[b] - axes[a] * axes[b + 2];
  axes[to + 2] = axes[a] * axes[b + 1] - axes[a + 1] * axes[b];
}

function normalize(axes: Float64Array, at: number): boolean {
  const length = Math.sqrt(axes[at] ** 2 + axes[at + 1] ** 2 + axes[at + 2] ** 2);
  if (!(length > 0)) return false;
  for (let part = at; part < at + 3; part++) axes[part] /= length;
  return true;
}
