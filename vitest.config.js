import { availableParallelism } from 'node:os';
import { fileURLToPath } from 'node:url';
import { defineConfig } from 'vitest/config';
import { aliases } from './scripts/aliases.js';

const source = fileURLToPath(new URL('src/', import.meta.url)).replaceAll('\\', '/');

/**
 * Files share a process, in which Node itself loads the engine, once. Vitest's own loader is slow
 * for so many modules, and slows each call between them. But only it sees an edit while watching.
 */
const sharedProcess = process.argv.includes('run') && {
  isolate: false,
  setupFiles: ['test/support/each-file.ts'],
  server: { deps: { external: [new RegExp(`^${source.replace(/[^\w/]/g, '\\$&')}`)] } },
  execArgv: [
    '--expose-gc',
    '--enable-source-maps',
    `--import=${new URL('scripts/register-source.js', import.meta.url)}`,
  ],
};

const project = (name, files) => ({
  resolve: { alias: aliases },
  // Generous, because a software GPU compiles shaders slowly. No test measures time.
  test: {
    name,
    testTimeout: 120_000,
    hookTimeout: 180_000,
    execArgv: ['--expose-gc'],
    ...sharedProcess,
    ...files,
  },
});

/** They drive Chromium, Vite or npm. One that is not named here still runs, only later. */
const browser = [
  'test/{package,vite,hosts/browser}/**/*.test.ts',
  'test/**/{*browser,site,size,shipping}.test.ts',
  'test/examples/shooter-{hosts,replay}.test.ts',
  'test/{hosts/inspector/overlay,modules/gltf,radiance/simulation/platforms}.test.ts',
  'test/renderers/{atlases/packing,shapes/canvas}.test.ts',
];
const garbage = ['test/**/*garbage.test.ts'];

export default defineConfig({
  test: {
    // One more than the cores, since a test often waits for a browser, a timer or npm.
    maxWorkers: availableParallelism() + 1,
    // They start in the order of their names, so the many short files fill in after the long ones.
    projects: [
      project('browser', { include: browser }),
      project('garbage', { include: garbage, exclude: browser }),
      project('node', {
        include: ['test/**/*.test.ts'],
        exclude: [...browser, ...garbage],
      }),
    ],
  },
});
