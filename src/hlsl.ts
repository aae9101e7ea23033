// An entry point of its own, so that only games that compile HLSL as they run load the compiler.
export { effectFromCompiled } from './effects/hlsl/effect-from-compiled.js';
export { hlslEffect, type HlslEffectOptions } from './effects/hlsl/hlsl-effect.js';
export { liveEffect, type LiveEffect } from './effects/live/live-effect.js';
export { compileHlslFill, type HlslFill, type HlslFillOptions } from './hlsl/compile-hlsl-fill.js';
export { compileHlsl, type HlslOptions } from './hlsl/compile-hlsl.js';
export type { Annotations, CompiledEffect, Diagnostic } from './hlsl/compiled-effect.js';
export { HlslError } from './hlsl/diagnostics.js';
export type { Include } from './hlsl/preprocessor/includes.js';
export { hlsl } from './modules/hlsl.js';
