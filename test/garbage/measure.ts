// Prints the bytes that a frame of one workload allocates, with 100 objects and with 10,000.
import { Session } from 'node:inspector/promises';
import { workloads } from './workloads.js';

const WARM_UP = 200;
/** Their large frames are slow, and what runs for each object is soon hot, so few are needed. */
const COSTLY = [
  ...['entities', 'emitters', 'spritesAmongParticles', 'strokes', 'streams'],
  ...['sleepingBodies', 'movingBodies', 'meshes', 'lights', 'materials', 'crowd', 'blendedCrowd'],
  ...['lines3D', 'strings', 'scores', 'labels'],
];
const LARGE_EVERY = COSTLY.includes(process.argv[2]) ? 5 : 1;
const FRAMES = 20;
const sampling = {
  samplingInterval: 512,
  includeObjectsCollectedByMajorGC: true,
  includeObjectsCollectedByMinorGC: true,
};
const sizeOf = (node) => node.children.reduce((sum, child) => sum + sizeOf(child), node.selfSize);

const session = new Session();
session.connect();

async function bytesPerFrame(frame, smallFrame) {
  for (let count = 1; count <= WARM_UP; count++) (count % LARGE_EVERY ? smallFrame : frame)();
  await session.post('HeapProfiler.startSampling', sampling);
  for (let count = 0; count < FRAMES; count++) frame();
  const { profile } = await session.post('HeapProfiler.stopSampling');
  return sizeOf(profile.head) / FRAMES;
}

const workload = workloads[process.argv[2]];
const frames = { many: await workload(10_000), few: await workload(100) };
// The profiler's first start allocates for itself.
await session.post('HeapProfiler.startSampling', sampling);
await session.post('HeapProfiler.stopSampling');
const many = await bytesPerFrame(frames.many, frames.few);
const few = await bytesPerFrame(frames.few, frames.few);
console.log(JSON.stringify({ few, many }));
