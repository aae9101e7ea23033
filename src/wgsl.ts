// An entry point of its own, so that only games with effects of their own load the reflector.
export type { StageOptions } from './effects/wgsl/lower-stage.js';
export type { PassOptions } from './effects/wgsl/reflect-techniques.js';
export { wgslEffect, type WgslEffectOptions } from './effects/wgsl/wgsl-effect.js';
export { liveEffect, type LiveEffect } from './effects/live/live-effect.js';
export { wgsl } from './modules/wgsl.js';
