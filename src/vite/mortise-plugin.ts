import type { Plugin } from 'vite';
import { effectFiles, type MortisePluginOptions } from './effect-files.js';
import { textureFiles } from './texture-files.js';

/**
 * Mortise's Vite plugin: all that `effectFiles` does for shaders, and hot reload of textures.
 *
 * @example
 * export default defineConfig({ plugins: [mortise()] });
 */
export function mortise(options: MortisePluginOptions = {}): Plugin[] {
  return [effectFiles(options), textureFiles()];
}
