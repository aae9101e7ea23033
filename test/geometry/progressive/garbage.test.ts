import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { bundle } from '../../support/bundle.js';

it('changes the detail of a progressive mesh without allocating', async () => {
  const ssr = 'test/geometry/progressive/measure-changes.ts';
  const input = String(Object.values(await bundle({ build: { ssr } }))[0]);
  // Compiling on the main thread makes the warm-up independent of the machine's load.
  const flags = ['--no-concurrent-recompilation', '--input-type=module'];
  const printed = JSON.parse(String(execFileSync(process.execPath, flags, { input })));
  expect(printed.faces).toBeGreaterThan(10_000);
  expect(printed.bytesPerChange).toBeLessThan(1);
});
