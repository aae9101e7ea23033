// Prints the bytes that a frame allocates as it moves four lights, turns them and finds constants.
import { Session } from 'node:inspector/promises';
import {
  clusterConstants,
  compressTransfer,
  shAdd,
  shConeLight,
  shDirectionalLight,
  shEvaluate,
  shHemisphereLight,
  shRotate,
  shScale,
  shSphereLight,
  shWindow,
} from 'mortise/radiance';

const FRAMES = 10_000;
const coefficients = Float32Array.from({ length: 64 * 16 }, (_, at) => Math.sin(at * at));
const transfer = { order: 4, channels: 1, samples: 64, coefficients };
const compressed = compressTransfer(transfer, { clusters: 2, components: 2 });
const [light, part, basis, constants] = [75, 75, 25, 24].map((size) => new Float32Array(size));
const direction = Float32Array.of(0.6, 0.8, 0);
const color = [0.9, 0.8, 0.7];
const sun = { order: 5, direction, color, intensity: 1.5 };
const cone = { order: 5, direction: [0.1, 0.2, 0.3], angle: 0.3 };
const ball = { order: 5, position: direction, radius: 0.2, intensity: 0.5 };
const sky = { order: 5, top: color, intensity: 0.3 };
const fade = { width: 7.5 };
const quaternion = Float32Array.of(0.1, 0.2, 0.3, 0.9);
const matrix = Float32Array.of(0, 2, 0, 0, -2, 0, 0, 0, 0, 0, 2, 0, 1, 2, 3, 1);

function frame(count) {
  direction[2] = quaternion[1] = sun.intensity = cone.angle = (count + 0.5) / FRAMES;
  shDirectionalLight(sun, light);
  shAdd(light, shConeLight(cone, part), light);
  shAdd(light, shSphereLight(ball, part), light);
  shAdd(light, shHemisphereLight(sky, part), light);
  shScale(shScale(light, 0.5, light), color, light);
  shRotate(shRotate(light, quaternion, light), matrix, light);
  shEvaluate(5, direction, basis);
  clusterConstants(compressed, shWindow(light, fade, light), constants);
}
const play = () => {
  for (let count = 0; count < FRAMES; count++) frame(count);
};
const sizeOf = (node) => node.children.reduce((sum, child) => sum + sizeOf(child), node.selfSize);

const session = new Session();
session.connect();
for (let count = 0; count < 3; count++) play();
await session.post('HeapProfiler.startSampling', {
  samplingInterval: 512,
  includeObjectsCollectedByMajorGC: true,
  includeObjectsCollectedByMinorGC: true,
});
for (let count = 0; count < 3; count++) play();
const { profile } = await session.post('HeapProfiler.stopSampling');
console.log(
  JSON.stringify({ bytesPerFrame: sizeOf(profile.head) / (3 * FRAMES), red: constants[0] }),
);
