import { fileURLToPath } from 'node:url';
import { build, defaultClientConditions } from 'vite';
import { aliases } from '../../scripts/aliases.js';

/**
 * Bundles one engine's file for production, alone, so that its code does not depend on which
 * other engines run. Gives a map from file name to contents; the entry is `main.js`.
 */
export async function buildEngine(path) {
  // Vite keeps a NODE_ENV that is already set, whatever the mode.
  process.env.NODE_ENV = 'production';
  const { output } = await build({
    root: fileURLToPath(new URL('..', import.meta.url)),
    configFile: false,
    mode: 'production',
    logLevel: 'silent',
    base: './',
    // Babylon Lite's handedness is chosen when it is built, and the scenes are right-handed.
    resolve: { alias: aliases, conditions: [...defaultClientConditions, 'babylon-lite-rh'] },
    build: {
      write: false,
      target: 'esnext',
      // Names stay readable in a page error's stack.
      minify: false,
      modulePreload: false,
      rolldownOptions: {
        input: path,
        preserveEntrySignatures: 'exports-only',
        output: { entryFileNames: 'main.js' },
      },
    },
  });
  return new Map(output.map((file) => [file.fileName, file.code ?? file.source]));
}
