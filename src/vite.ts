export type { MortisePluginOptions } from './vite/effect-files.js';
export { mortise } from './vite/mortise-plugin.js';
