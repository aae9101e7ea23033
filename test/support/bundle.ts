import { build, mergeConfig, type InlineConfig, type Rolldown } from 'vite';
import { aliases } from '../../scripts/aliases.js';

/** Builds for production with plain Vite, in memory. Gives each output file's contents by name. */
export async function bundle(config: InlineConfig) {
  const defaults = {
    configFile: false,
    logLevel: 'warn',
    build: { write: false },
  };
  const { output } = (await build(
    mergeConfig(defaults, { resolve: { alias: aliases }, ...config }),
  )) as Rolldown.RolldownOutput;
  return Object.fromEntries(
    output.map((file) => [file.fileName, 'code' in file ? file.code : file.source]),
  );
}

/** Builds one script, as `main.js`. */
export function bundleScript(input: string, config: InlineConfig = {}) {
  const rolldownOptions = { input, output: { entryFileNames: 'main.js' } };
  return bundle(mergeConfig({ build: { rolldownOptions } }, config));
}
