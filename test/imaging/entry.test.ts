import { expect, it } from 'vitest';
import { bundle } from '../support/bundle.js';

it('mortise/imaging loads no inversify and nothing of Node', async () => {
  const code = Object.values(await bundle({ build: { ssr: 'src/imaging.ts' } })).join('\n');
  expect(code).toContain('function generateMips');
  expect(code).not.toMatch(/inversify|reflect-metadata|from "node:/);
});
