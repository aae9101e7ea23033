import { execFileSync } from 'node:child_process';
import { beforeAll, describe, expect, it } from 'vitest';
import { bundle } from '../support/bundle.js';

/** Builds a module for Node, where the packages that it uses stay imports. */
async function build(input: string) {
  const [code] = Object.values(await bundle({ build: { ssr: input } }));
  return String(code);
}

describe('mortise/geometry', () => {
  let code: string;
  beforeAll(async () => {
    code = await build('src/geometry.ts');
  });

  it('loads no inversify, and no other package until optimizeMesh asks for one', () => {
    expect(code).toContain('function screenRay');
    expect(code).not.toMatch(/^import |inversify/m);
    expect(code.match(/import\(.*?\)/g)).toEqual(['import("meshoptimizer/encoder")']);
  });

  it('queries a BVH without allocating', async () => {
    const input = await build('test/geometry/measure-queries.ts');
    // Compiling on the main thread makes the warm-up independent of the machine's load.
    const flags = ['--no-concurrent-recompilation', '--input-type=module'];
    const { bytesPerRay, hits } = JSON.parse(
      String(execFileSync(process.execPath, flags, { input })),
    );
    expect(hits).toBeGreaterThan(10_000);
    expect(bytesPerRay).toBeLessThan(1);
  });
});
