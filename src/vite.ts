export { effectFiles, type EffectFilesOptions } from './vite/effect-files.js';
export { mortise } from './vite/mortise-plugin.js';
