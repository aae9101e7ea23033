import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import type { Mesh } from '../../geometry/mesh.js';
import { checkCompressed } from '../../radiance/compression/check-compressed.js';
import type { CompressedTransfer, ShLight } from '../../radiance/transfer.js';

const ORDERS = [2, 3, 4, 5, 6];
const checked = new WeakSet<CompressedTransfer>();

/** Throws unless the arrays agree with the counts. The GPU would draw nonsense, and say nothing. */
export function checkTransfer(transfer: CompressedTransfer): CompressedTransfer {
  if (checked.has(transfer)) return transfer;
  checkCompressed(transfer);
  const { order, channels, samples, texels } = transfer;
  if (!ORDERS.includes(order)) throw invalidArgument("A transfer's order", 'from 2 to 6', order);
  if (![1, 3].includes(channels)) {
    throw invalidArgument("A transfer's channels", '1 or 3', channels);
  }
  if (texels && (texels.width * texels.height !== samples || texels.used.length !== samples)) {
    const given = `${texels.width}×${texels.height} with ${texels.used.length} in used`;
    throw invalidArgument("A transfer's texels", `as many as its ${samples} samples`, given);
  }
  checked.add(transfer);
  return transfer;
}

export function checkTransferFits({ samples, texels }: CompressedTransfer, mesh: Mesh): void {
  const { attributes, topology = 'triangles' } = mesh.data;
  const vertices = attributes.position.length / 3;
  let problem: string | undefined;
  if (topology !== 'triangles') problem = `it is made of ${topology}, and only triangles are relit`;
  else if (!texels && samples !== vertices) {
    problem = `it has ${vertices} vertices, and the transfer is for ${samples}`;
  } else if (texels && !attributes[texels.uvSet ? 'uv1' : 'uv0']) {
    problem = `it lacks "uv${texels.uvSet}", by which the transfer's texels are found`;
  }
  if (!problem) return;
  const message = `The transfer does not fit mesh "${mesh.label}": ${problem}. Draw the mesh that was baked.`;
  throw new MortiseError('invalid-argument', message);
}

export function checkShLight(light: ShLight): ShLight {
  const isList = light instanceof Float32Array;
  if (isList && isLightLength(light.length)) return light;
  const rule = 'a Float32Array of 3 × order² numbers, for an order from 2 to 6';
  throw invalidArgument(
    "A RadianceEffect's light",
    rule,
    isList ? `one of ${light.length}` : light,
  );
}

function isLightLength(length: number): boolean {
  for (let order = 2; order <= 6; order++) if (length === 3 * order * order) return true;
  return false;
}
