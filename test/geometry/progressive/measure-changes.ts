// Prints the bytes that a change of detail allocates.
import { Session } from 'node:inspector/promises';
import { createProgressiveMesh, createTorus } from 'mortise/geometry';

const CHANGES = 100_000;
const progressive = createProgressiveMesh(createTorus());
let faces = 0;
function change() {
  for (let step = 0; step < CHANGES / 2; step++) {
    progressive.setFaceCount(200 + (step % 40));
    faces += progressive.faceCount % 4;
    progressive.setVertexCount(140 + (step % 7));
  }
}
const sizeOf = (node) => node.children.reduce((sum, child) => sum + sizeOf(child), node.selfSize);

const session = new Session();
session.connect();
change();
await session.post('HeapProfiler.startSampling', {
  samplingInterval: 512,
  includeObjectsCollectedByMajorGC: true,
  includeObjectsCollectedByMinorGC: true,
});
change();
const { profile } = await session.post('HeapProfiler.stopSampling');
console.log(JSON.stringify({ bytesPerChange: sizeOf(profile.head) / CHANGES, faces }));
