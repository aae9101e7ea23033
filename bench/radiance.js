// Races the BVH with three-mesh-bvh on the same rays, and times bakes on one thread and on two.
// `--rays` runs only the race.
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { createMeasurer } from './harness/create-measurer.js';

const least = { overPeer: 2, fromSecondThread: 1.6 };
const mostSeconds = 60;

const measure = await createMeasurer('radiance', { freshPages: false });
// A bake looks for its workers' script beside the bundle.
const pathOf = (relative) => fileURLToPath(new URL(relative, import.meta.url));
await build({
  configFile: false,
  logLevel: 'warn',
  build: {
    ssr: pathOf('../src/hosts/threads/node-worker.ts'),
    outDir: pathOf('../test-output'),
    emptyOutDir: false,
  },
});

const misses = [];
const race = measure('race');
for (const { query, rays, mortise, peer, disagreements } of race.rows) {
  if (disagreements) misses.push(`${disagreements} ${rays} rays differ in their ${query} query.`);
  if (query === 'nearest' && !(mortise >= peer * least.overPeer)) {
    misses.push(`On ${rays} rays, Mortise is only ${(mortise / peer).toFixed(2)} times as fast.`);
  }
}

const bake = process.argv.includes('--rays') ? undefined : measure('bake');
const gain = bake && bake.seconds.one / bake.seconds.two;
const second = `A second thread makes a bake ${gain?.toFixed(2)} times as fast.`;
if (bake) {
  const whole = bake.seconds.default + bake.seconds.compression;
  if (!(gain >= least.fromSecondThread)) misses.push(second);
  if (!(whole <= mostSeconds)) misses.push(`The default bake takes ${whole.toFixed(0)} seconds.`);
  if (!bake.same) misses.push('The bakes differ.');
}

if (process.argv.includes('--json')) console.log(JSON.stringify({ race, bake }));
else {
  const round = (value) => Number(value.toPrecision(3));
  console.log(
    `The ${race.model} mesh, of ${race.faces} faces. Millions of rays a second on one thread:`,
  );
  const columns = ({ query, rays, mortise, peer, hitShare }) => [
    `${query}, ${rays} rays`,
    {
      mortise: round(mortise / 1e6),
      'three-mesh-bvh': round(peer / 1e6),
      ratio: round(mortise / peer),
      '% that hit': round(hitShare * 100),
    },
  ];
  console.table(Object.fromEntries(race.rows.map(columns)));
  if (bake) {
    const { one, two, compression } = bake.seconds;
    console.log(`${bake.samples} samples at order 4, with one bounce and the default rays:`);
    console.table({
      seconds: {
        '1 worker': round(one),
        '2 workers': round(two),
        [`default (${bake.workers})`]: round(bake.seconds.default),
        compression: round(compression),
      },
    });
    console.log(second);
  }
}
for (const miss of misses) console.error(miss);
if (misses.length) process.exitCode = 1;
