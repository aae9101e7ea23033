export { effectFiles, type EffectFilesOptions } from './vite/effect-files.js';
