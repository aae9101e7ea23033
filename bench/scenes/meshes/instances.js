// What a game does to instance by hand: group its objects, and write their matrices itself.
import { colours } from './look.js';

const floatsPerMatrix = 16;

/**
 * Gives a batch of `{ shape, material, count, matrices }` for each pair in use. Their matrices are
 * views of one array, which `update` fills again from `objects`.
 */
export function createInstances(objects) {
  const matrices = new Float32Array(objects.count * floatsPerMatrix);
  const offsets = new Uint32Array(objects.count);
  const pairOf = (i) => objects.shape[i] * colours.length + objects.material[i];
  let end = 0;
  const batches = [...Map.groupBy(offsets.keys(), pairOf).values()].map((members) => {
    const start = end;
    for (const i of members) {
      offsets[i] = end;
      end += floatsPerMatrix;
    }
    return {
      shape: objects.shape[members[0]],
      material: objects.material[members[0]],
      count: members.length,
      matrices: matrices.subarray(start, end),
    };
  });
  const update = () => writeMatrices(matrices, offsets, objects);
  update();
  return { batches, matrices, update };
}

function writeMatrices(matrices, offsets, { position, rotation }) {
  for (let i = 0; i < offsets.length; i++) {
    const at = offsets[i];
    const x = rotation[4 * i];
    const y = rotation[4 * i + 1];
    const z = rotation[4 * i + 2];
    const w = rotation[4 * i + 3];
    matrices[at] = 1 - 2 * (y * y + z * z);
    matrices[at + 1] = 2 * (x * y + w * z);
    matrices[at + 2] = 2 * (x * z - w * y);
    matrices[at + 4] = 2 * (x * y - w * z);
    matrices[at + 5] = 1 - 2 * (x * x + z * z);
    matrices[at + 6] = 2 * (y * z + w * x);
    matrices[at + 8] = 2 * (x * z + w * y);
    matrices[at + 9] = 2 * (y * z - w * x);
    matrices[at + 10] = 1 - 2 * (x * x + y * y);
    matrices[at + 12] = position[3 * i];
    matrices[at + 13] = position[3 * i + 1];
    matrices[at + 14] = position[3 * i + 2];
    matrices[at + 15] = 1;
  }
}
