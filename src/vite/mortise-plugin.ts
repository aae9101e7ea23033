import type { Plugin } from 'vite';
import { effectFiles, type MortisePluginOptions } from './effect-files.js';
import { textureFiles } from './texture-files.js';

/**
 * Mortise's Vite plugin. It makes `import water from './water.fx'`, or a `.wgsl` file, a
 * `ShaderEffect`, compiled at build time and typed. It swaps an edited shader or texture into the
 * running game.
 *
 * @example
 * export default defineConfig({ plugins: [mortise()] });
 */
export function mortise(options: MortisePluginOptions = {}): Plugin[] {
  return [effectFiles(options), textureFiles()];
}
