// Prints the bytes that a ray allocates in a nearest-hit and an any-hit query.
import { Session } from 'node:inspector/promises';
import { buildBvh, createMeshHit, createTorus, hitsMesh, intersectMesh } from 'mortise/geometry';

const RAYS = 20_000;
// Enough to dwarf what the profiler and the compiler allocate once.
const PASSES = 10;
const bvh = buildBvh(createTorus());
const hit = createMeshHit();
const origin = [0.01, 0.02, 0.03];
const rays = Array.from({ length: RAYS }, (_, step) => {
  const direction = [Math.sin(step), Math.sin(step * 0.37) / 2, Math.cos(step)];
  return step % 2
    ? { origin, direction }
    : { origin, direction, minDistance: 1e-4, maxDistance: 9.5 };
});
let hits = 0;
const castAll = () =>
  rays.forEach((ray) => {
    if (intersectMesh(ray, bvh, hit) && hitsMesh(ray, bvh)) hits++;
  });
const sizeOf = (node) => node.children.reduce((sum, child) => sum + sizeOf(child), node.selfSize);

const session = new Session();
session.connect();
for (let count = 0; count < 3; count++) castAll();
const sampling = {
  samplingInterval: 512,
  includeObjectsCollectedByMajorGC: true,
  includeObjectsCollectedByMinorGC: true,
};
await session.post('HeapProfiler.startSampling', sampling);
for (let count = 0; count < PASSES; count++) castAll();
const { profile } = await session.post('HeapProfiler.stopSampling');
console.log(JSON.stringify({ bytesPerRay: sizeOf(profile.head) / (RAYS * PASSES), hits }));
