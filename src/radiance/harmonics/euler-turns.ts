import { invalidArgument, type MortiseError } from '../../errors/mortise-error.js';

/** Where `findTurns` puts each turn's cosine and sine, and then −1 for a mirror image or else 1. */
export const FIRST_Z = 0;
export const ABOUT_Y = 2;
export const LAST_Z = 4;
export const PARITY = 6;

const quaternion = /* @__PURE__ */ new Float64Array(4);
const axes = /* @__PURE__ */ new Float64Array(9);

/** Writes a quaternion or a matrix as turns about Z, then Y, then Z. */
export function findTurns(rotation: ArrayLike<number>, turns: Float64Array): void {
  const { length } = rotation;
  if (length === 4) {
    for (let part = 0; part < 4; part++) quaternion[part] = rotation[part];
    turns[PARITY] = 1;
  } else if (length === 9 || length === 12 || length === 16) {
    turns[PARITY] = readAxes(rotation);
    findQuaternion();
  } else throw badRotation(rotation);

  // The arguments of w + iz and y − ix are half the sum and half the difference of the turns about
  // Z. Where one has no length its argument does not matter, so there is no gimbal lock.
  const x = quaternion[0];
  const y = quaternion[1];
  const z = quaternion[2];
  const w = quaternion[3];
  const upright = Math.sqrt(w * w + z * z);
  const tipped = Math.sqrt(x * x + y * y);
  const total = upright * upright + tipped * tipped;
  if (!(total > 0 && total < Infinity)) throw badRotation(rotation);
  const sumCos = upright > 0 ? w / upright : 1;
  const sumSin = upright > 0 ? z / upright : 0;
  const gapCos = tipped > 0 ? y / tipped : 1;
  const gapSin = tipped > 0 ? -x / tipped : 0;
  turns[FIRST_Z] = sumCos * gapCos + sumSin * gapSin;
  turns[FIRST_Z + 1] = sumSin * gapCos - sumCos * gapSin;
  turns[ABOUT_Y] = (upright * upright - tipped * tipped) / total;
  turns[ABOUT_Y + 1] = (2 * upright * tipped) / total;
  turns[LAST_Z] = sumCos * gapCos - sumSin * gapSin;
  turns[LAST_Z + 1] = sumSin * gapCos + sumCos * gapSin;
}

/** Takes the scale out of a matrix. If it mirrors, it is negated, and the result is −1. */
function readAxes(matrix: ArrayLike<number>): number {
  const stride = matrix.length === 9 ? 3 : 4;
  for (let column = 0; column < 3; column++) {
    const x = matrix[column * stride];
    const y = matrix[column * stride + 1];
    const z = matrix[column * stride + 2];
    const length = Math.sqrt(x * x + y * y + z * z);
    axes[column * 3] = x / length;
    axes[column * 3 + 1] = y / length;
    axes[column * 3 + 2] = z / length;
  }
  const determinant =
    axes[0] * (axes[4] * axes[8] - axes[5] * axes[7]) +
    axes[1] * (axes[5] * axes[6] - axes[3] * axes[8]) +
    axes[2] * (axes[3] * axes[7] - axes[4] * axes[6]);
  if (determinant >= 0) return 1;
  for (let at = 0; at < 9; at++) axes[at] = -axes[at];
  return -1;
}

/** A multiple of the axes' quaternion, from whichever of its parts is large (Shepperd, 1978). */
function findQuaternion(): void {
  const trace = axes[0] + axes[4] + axes[8];
  if (trace > 0) {
    quaternion[0] = axes[5] - axes[7];
    quaternion[1] = axes[6] - axes[2];
    quaternion[2] = axes[1] - axes[3];
    quaternion[3] = 1 + trace;
    return;
  }
  let i = axes[4] > axes[0] ? 1 : 0;
  if (axes[8] > axes[i * 4]) i = 2;
  const j = (i + 1) % 3;
  const k = (i + 2) % 3;
  quaternion[i] = 1 + 2 * axes[i * 4] - trace;
  quaternion[j] = axes[i * 3 + j] + axes[j * 3 + i];
  quaternion[k] = axes[i * 3 + k] + axes[k * 3 + i];
  quaternion[3] = axes[j * 3 + k] - axes[k * 3 + j];
}

function badRotation(rotation: ArrayLike<number>): MortiseError {
  const rule = 'a quaternion or a 3×3 or 4×4 matrix, finite and with no scale of 0';
  return invalidArgument('The rotation of shRotate', rule, rotation);
}
