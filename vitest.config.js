import { defineConfig } from 'vitest/config';
import { aliases } from './scripts/aliases.js';

export default defineConfig({
  resolve: { alias: aliases },
  test: {
    include: ['test/**/*.test.ts'],
    // Generous, because a software GPU compiles shaders slowly. No test measures time.
    testTimeout: 120_000,
    hookTimeout: 180_000,
    execArgv: ['--expose-gc'],
  },
});
