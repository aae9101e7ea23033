// Prints the bytes that re-tessellating allocates, over patches of every kind.
import { Session } from 'node:inspector/promises';
import {
  createCylinder,
  createDisplacement,
  createNPatches,
  createPatchGrid,
  createTrianglePatches,
  generateTangents,
  Tessellator,
} from 'mortise/geometry';
import { inOrder, ring, scattered } from './support.js';

const UPDATES = 900;
const cylinder = generateTangents(createCylinder({ segments: 3 }));
const fours = cylinder.attributes.tangent.length;
const skin = {
  joints: scattered(fours).map((value) => Math.round(value * 4 + 4)),
  weights: new Float32Array(fours).fill(0.25),
};
const displacement = createDisplacement(
  { width: 8, height: 8, data: scattered(256) },
  { scale: 0.1 },
);
const tessellators = [
  new Tessellator(
    createNPatches({
      ...cylinder,
      attributes: { ...cylinder.attributes, ...skin },
      faceMaterials: inOrder(12),
    }),
    { maxLevel: 4, displacement },
  ),
  new Tessellator(createPatchGrid(ring(3, 4), { basis: 'b-spline', columns: 3, wrapU: true }), {
    maxLevel: 6,
    displacement,
  }),
  new Tessellator(createTrianglePatches({ ...ring(5, 4), indices: inOrder(20) }), { maxLevel: 6 }),
];
const details = [
  { vector: [1.5, 2.5, 0.3, 3.2] },
  { vector: [-3.5, 0.1, 2.2, 1.7], minLevel: 2 },
  { level: 1 },
];
let changes = 0;
function updateAll() {
  for (let count = 0; count < UPDATES; count++) {
    if (tessellators[count % 3].update(details[Math.floor(count / 3) % 3])) changes++;
  }
}
// The profiler's own messages are left out.
const sizeOf = (node) =>
  node.callFrame.functionName === 'post'
    ? 0
    : node.children.reduce((sum, child) => sum + sizeOf(child), node.selfSize);

const session = new Session();
session.connect();
for (let count = 0; count < 8; count++) updateAll();
const sampling = {
  samplingInterval: 128,
  includeObjectsCollectedByMajorGC: true,
  includeObjectsCollectedByMinorGC: true,
};
changes = 0;
await session.post('HeapProfiler.startSampling', sampling);
for (let count = 0; count < 4; count++) updateAll();
const { profile } = await session.post('HeapProfiler.stopSampling');
console.log(JSON.stringify({ bytesPerUpdate: sizeOf(profile.head) / changes, changes }));
