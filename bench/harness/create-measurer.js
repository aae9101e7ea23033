import { execFileSync } from 'node:child_process';
import { mkdirSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';
import { build } from 'vite';
import { aliases } from '../../scripts/aliases.js';

/**
 * Builds a folder's `measure.js`, and gives a function that runs it and parses what it prints.
 * Each call has a process of its own, since a process has only one peak of memory.
 */
export async function createMeasurer(folder, { freshPages = true } = {}) {
  const entry = fileURLToPath(new URL(`../${folder}/measure.js`, import.meta.url));
  const { output } = await build({
    configFile: false,
    logLevel: 'warn',
    resolve: { alias: aliases },
    build: { write: false, ssr: entry },
  });
  const bundle = new URL(`../../test-output/${folder}.mjs`, import.meta.url);
  mkdirSync(new URL('.', bundle), { recursive: true });
  writeFileSync(bundle, output[0].code);

  return (...args) => {
    const node = ['--expose-gc', fileURLToPath(bundle), ...args];
    // Linux starts a program's peak at that of the process it replaces, so go through a small one.
    const relay = `require('node:child_process').execFileSync(process.execPath, ${JSON.stringify(node.map(String))}, { stdio: 'inherit' })`;
    // glibc would reuse small arrays' memory and not large ones', and so charge only those for new pages.
    const env = { ...process.env, ...(freshPages && { MALLOC_MMAP_THRESHOLD_: '131072' }) };
    return JSON.parse(execFileSync(process.execPath, ['-e', relay], { encoding: 'utf8', env }));
  };
}
