// Times the texture tools, and fails unless they are linear in texels and near the speed of a copy.
import { createMeasurer } from './harness/create-measurer.js';

const [small, middle, large] = [1024, 2048, 4096];
/** At the middle size, in times of the copy loop. */
const allowedRatios = { 'mips box': 10, 'mips sRGB box': 10, 'normal map': 10 };
/** How much more a texel may cost at the large size, which fits in no cache, than at the small. */
const allowedGrowth = { ms: 2, extraMiB: 1.5 };
/** Memory that the small size may find free in the process, and so not be charged for. */
const spareMiB = 4;

const measure = await createMeasurer('imaging');

const misses = [];
const results = measure().map((job) => {
  const sizes = { [small]: measure(job, small, 7), [large]: measure(job, large, 3) };
  const { ms, copyMs } = measure(job, middle, 9);
  const ratio = ms / copyMs;
  if (ratio > allowedRatios[job]) misses.push(`${job} takes ${ratio.toFixed(1)} times the copy.`);
  for (const [what, allowed] of Object.entries(allowedGrowth)) {
    const base = sizes[small][what] + (what === 'ms' ? 0 : spareMiB);
    const growth = sizes[large][what] / base / (large / small) ** 2;
    if (growth > allowed) misses.push(`${job}: ${what} a texel grows ${growth.toFixed(1)} times.`);
  }
  return { job, sizes: { ...sizes, [middle]: { ms, copyMs } }, ratio };
});

if (process.argv.includes('--json')) console.log(JSON.stringify(results));
else {
  const round = (value) => Number(value.toFixed(1));
  const columns = ({ sizes, ratio }) => ({
    [`ms ${small}²`]: round(sizes[small].ms),
    [`ms ${large}²`]: round(sizes[large].ms),
    [`MiB ${small}²`]: round(sizes[small].extraMiB),
    [`MiB ${large}²`]: round(sizes[large].extraMiB),
    [`ms ${middle}²`]: round(sizes[middle].ms),
    'copy ms': round(sizes[middle].copyMs),
    '× copy': round(ratio),
  });
  console.table(Object.fromEntries(results.map((result) => [result.job, columns(result)])));
}
for (const miss of misses) console.error(miss);
if (misses.length) process.exitCode = 1;
