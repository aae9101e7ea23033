import { invalidArgument } from '../../errors/mortise-error.js';
import { orderOfLight } from '../harmonics/order.js';
import type { CompressedTransfer, ShLight } from '../transfer.js';

/**
 * What a shader needs to relight compressed transfer: for each cluster, the dot products of its mean
 * and then of each basis vector with the light, as red, green, blue and 0. The light is in the mesh's
 * space, and may be of another order. `out` needs `clusters * (1 + components) * 4` floats or more.
 *
 * @example
 * clusterConstants(compressed, shRotate(sky, worldToMesh, turned), constants);
 */
export function clusterConstants(
  compressed: CompressedTransfer,
  light: ShLight,
  out?: Float32Array,
): Float32Array {
  const { order, channels, vectors } = compressed;
  const count = compressed.clusters * (1 + compressed.components);
  out ??= new Float32Array(count * 4);
  if (out.length < count * 4) {
    const rule = `${count * 4} or more`;
    throw invalidArgument('The length of the output of clusterConstants', rule, out.length);
  }
  const lightStep = light.length / 3;
  const sharedOrder = Math.min(order, orderOfLight(light));
  const shared = sharedOrder * sharedOrder;
  const step = channels === 3 ? order * order : 0;
  for (let vector = 0; vector < count; vector++) {
    const start = vector * channels * order * order;
    let red = 0;
    let green = 0;
    let blue = 0;
    for (let at = 0; at < shared; at++) {
      red += vectors[start + at] * light[at];
      green += vectors[start + step + at] * light[lightStep + at];
      blue += vectors[start + 2 * step + at] * light[2 * lightStep + at];
    }
    out[vector * 4] = red;
    out[vector * 4 + 1] = green;
    out[vector * 4 + 2] = blue;
    out[vector * 4 + 3] = 0;
  }
  return out;
}
