import { execFileSync } from 'node:child_process';
import { expect, it } from 'vitest';
import { bundleScript } from '../../support/bundle.js';

it('fillTexture makes no garbage for each texel, unless its function does', async () => {
  const files = await bundleScript('test/imaging/synthesis/measure-fill.ts', {
    build: { ssr: true, minify: true },
  });
  const flags = ['--no-concurrent-recompilation', '--no-concurrent-osr', '--input-type=module'];
  const output = execFileSync(process.execPath, flags, { input: files['main.js'] });
  const { lent, returned, wasteful } = JSON.parse(String(output));
  // One boxed number is 12 bytes or more.
  expect(Math.max(lent, returned)).toBeLessThan(1);
  expect(wasteful).toBeGreaterThan(12);
});
