// Prints the bytes that each of some fills allocates for a texel.
import { Session } from 'node:inspector/promises';
import { fillTexture, type FillFunction } from '../../../src/imaging/synthesis/fill-texture.js';

const kept = [0.5, 0.5, 0.5];
const hoard = [];
const fills: Record<string, FillFunction> = {
  lent(position, size, color) {
    color[0] = position[0];
    color[1] = position[1];
    color[2] = size[0];
  },
  returned(position) {
    kept[0] = position[0] * position[1];
    return kept;
  },
  wasteful: (position) => (hoard[0] = [position[0], position[1], 0]),
};
const sampling = {
  samplingInterval: 512,
  includeObjectsCollectedByMajorGC: true,
  includeObjectsCollectedByMinorGC: true,
};
const sizeOf = (node) => node.children.reduce((sum, child) => sum + sizeOf(child), node.selfSize);
const session = new Session();
session.connect();

const bytes = {};
for (const [name, fill] of Object.entries(fills)) {
  for (let count = 0; count < 8; count++) fillTexture({ width: 256 }, fill);
  await session.post('HeapProfiler.startSampling', sampling);
  fillTexture({ width: 512 }, fill);
  const { profile } = await session.post('HeapProfiler.stopSampling');
  bytes[name] = sizeOf(profile.head) / 512 ** 2;
}
console.log(JSON.stringify(bytes));
