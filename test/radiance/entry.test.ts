import { execFileSync } from 'node:child_process';
import { describe, expect, it } from 'vitest';
import { bundle } from '../support/bundle.js';

/** Builds a module for Node, where the packages that it uses stay imports. */
const build = async (input: string) =>
  Object.values(await bundle({ build: { ssr: input } })).join('\n');

describe('mortise/radiance', () => {
  it('loads no inversify', async () => {
    const code = await build('src/radiance.ts');
    expect(code).toContain('function shRotate');
    expect(code).not.toMatch(/["'](inversify|reflect-metadata)/);
  });

  it('makes, turns and applies lights without allocating', async () => {
    const input = await build('test/radiance/measure-lighting.ts');
    // Compiling on the main thread makes the warm-up independent of the machine's load.
    const flags = ['--no-concurrent-recompilation', '--input-type=module'];
    const { bytesPerFrame, red } = JSON.parse(
      String(execFileSync(process.execPath, flags, { input })),
    );
    expect(Math.abs(red)).toBeGreaterThan(0);
    expect(bytesPerFrame).toBeLessThan(4);
  });
});
