// Times the mesh tools, and fails unless they grow as n log n and the progressive mesh keeps up
// with meshoptimizer. Times are the process's own, not the clock's.
import { createMeasurer } from './harness/create-measurer.js';

const runsBySize = { 10_000: 15, 100_000: 5, 1_000_000: 3 };
const [, middle, large] = Object.keys(runsBySize).map(Number);
/** In times of meshoptimizer's, or for a change of 1% of the faces, of one simplification. */
const allowed = { build: 8, change: 1 / 100, distance: 1.1 };
/** How far beyond n log n the large size, which fits in no cache, may be from the middle. */
const allowedGrowth = { ms: 1.5, extraMiB: 1 };
/** Memory that the middle size may find free in the process, and so not be charged for. */
const spareMiB = 4;

const measure = await createMeasurer('geometry');
const misses = [];

// The race compares no sizes, so it runs with the allocator that a game would have.
const race = (await createMeasurer('geometry', { freshPages: false }))('race');
const { meshoptMs, buildMs, changeMs, distances } = race;
const build = `Building takes ${(buildMs / meshoptMs).toFixed(1)} times one simplification.`;
const change = `A change of 1% is ${Math.round(meshoptMs / changeMs)} times as fast as one.`;
if (!(buildMs <= meshoptMs * allowed.build)) misses.push(build);
if (!(changeMs <= meshoptMs * allowed.change)) misses.push(change);
for (const [what, ours] of Object.entries(distances.mortise)) {
  const ratio = ours / distances.meshoptimizer[what];
  if (!(ratio <= allowed.distance)) {
    misses.push(`The ${what} distance is ${ratio.toFixed(2)} times meshoptimizer's.`);
  }
}

const nLogN = (count) => count * Math.log(count);
const jobs = measure().map((job) => {
  const sizes = Object.fromEntries(
    Object.entries(runsBySize).map(([faces, runs]) => [faces, measure(job, faces, runs)]),
  );
  const growth = {};
  for (const [what, most] of Object.entries(allowedGrowth)) {
    const base = sizes[middle][what] + (what === 'ms' ? 0 : spareMiB);
    growth[what] = sizes[large][what] / base / (nLogN(large) / nLogN(middle));
    if (!(growth[what] <= most)) {
      misses.push(`${job}: ${what} grows ${growth[what].toFixed(1)} times as fast as n log n.`);
    }
  }
  return { job, sizes, growth };
});

if (process.argv.includes('--json')) console.log(JSON.stringify({ race, jobs }));
else {
  const round = (value) => Number(value.toPrecision(3));
  console.log(`The ${race.model} mesh, of ${race.faces} faces, and distances at 2,000:`);
  console.table(distances);
  console.table({
    ms: { meshoptimizer: round(meshoptMs), build: round(buildMs), change: round(changeMs) },
  });
  console.log(build, change);
  const columns = ({ sizes, growth }) => ({
    ...Object.fromEntries(
      Object.entries(sizes).map(([faces, { ms }]) => [`ms ${faces}`, round(ms)]),
    ),
    [`MiB ${middle}`]: round(sizes[middle].extraMiB),
    [`MiB ${large}`]: round(sizes[large].extraMiB),
    'ms ÷ n log n': round(growth.ms),
  });
  console.table(Object.fromEntries(jobs.map((result) => [result.job, columns(result)])));
}
for (const miss of misses) console.error(miss);
if (misses.length) process.exitCode = 1;
