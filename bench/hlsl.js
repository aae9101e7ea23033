// Times the HLSL compiler, and fails unless 1,000 lines take under 100 ms once it is warm.
import { createMeasurer } from './harness/create-measurer.js';
import { median } from './harness/median.js';

const allowedMs = 100;
const processes = 7;

const measure = await createMeasurer('hlsl', { freshPages: false });
const results = [1000, 10_000].map((wanted) => {
  const runs = Array.from({ length: processes }, () => measure(wanted));
  const typical = (key) => Number(median(runs.map((run) => run[key])).toFixed(1));
  return { lines: runs[0].lines, firstMs: typical('firstMs'), warmMs: typical('warmMs') };
});

if (process.argv.includes('--json')) console.log(JSON.stringify(results));
else console.table(results);
if (results[0].warmMs >= allowedMs) {
  console.error(`Compiling takes over ${allowedMs} ms.`);
  process.exitCode = 1;
}
