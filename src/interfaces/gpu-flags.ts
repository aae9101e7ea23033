// WebGPU's own constants are globals, which Node lacks. These have the same values everywhere.
// Those that every game uses are modules, so that a bundler writes in the number and drops the rest.

/** The flags of `GPUBufferUsage`, on every host. */
export * as BufferUsage from './gpu-flags/buffer-usage.js';

/** The flags of `GPUTextureUsage`, on every host. */
export * as TextureUsage from './gpu-flags/texture-usage.js';

/** The flags of `GPUShaderStage`, on every host. */
export * as ShaderStage from './gpu-flags/shader-stage.js';

/** The flags of `GPUMapMode`, on every host. */
export const MapMode = { READ: 0x1, WRITE: 0x2 } as const;
