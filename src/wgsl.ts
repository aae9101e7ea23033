// An entry point of its own, so that only games with effects of their own load the reflector.
export type { PassOptions } from './effects/wgsl/reflect-techniques.js';
export { wgslEffect, type WgslEffectOptions } from './effects/wgsl/wgsl-effect.js';
