// Runs a crowd for 100,000 frames on the test host, and fails if the heap or the GPU's resources grow.
import { mkdirSync, writeFileSync } from 'node:fs';
import { setFlagsFromString } from 'node:v8';
import { runInNewContext } from 'node:vm';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { aliases } from '../scripts/aliases.js';

const [characters, warmUp, frames, reports] = [50, 10_000, 100_000, 5];
/** Three bytes a frame. */
const allowedGrowth = 300_000;

const { output } = await build({
  configFile: false,
  logLevel: 'warn',
  resolve: { alias: aliases },
  build: { write: false, ssr: fileURLToPath(new URL('soak/crowd.js', import.meta.url)) },
});
const bundle = new URL('../test-output/soak.mjs', import.meta.url);
mkdirSync(new URL('.', bundle), { recursive: true });
writeFileSync(bundle, output[0].code);
const crowd = await (await import(bundle)).startCrowd(characters);

setFlagsFromString('--expose-gc');
const collect = runInNewContext('gc');
const samples = [];
for (let frame = 0; frame <= warmUp + frames; frame++) {
  crowd.frame(frame);
  if (frame < warmUp || (frame - warmUp) % (frames / reports) !== 0) continue;
  // Array buffers are given back only after the collection that finds them dead.
  await new Promise((resolve) => setTimeout(resolve, 50, collect()));
  collect();
  const { heapUsed, arrayBuffers } = process.memoryUsage();
  samples.push({
    frame: frame - warmUp,
    bytes: heapUsed + arrayBuffers,
    resources: crowd.countResources(),
  });
}
console.table(samples);
const [first, last] = [samples[0], samples.at(-1)];
if (last.bytes - first.bytes > allowedGrowth || last.resources > first.resources) {
  console.error('Memory or resources grew.');
  process.exitCode = 1;
}
