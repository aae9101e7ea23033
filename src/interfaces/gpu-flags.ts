// WebGPU's own constants are globals, which Node lacks. These have the same values everywhere.

/** The flags of `GPUBufferUsage`, on every host. */
export const BufferUsage = {
  MAP_READ: 0x1,
  MAP_WRITE: 0x2,
  COPY_SRC: 0x4,
  COPY_DST: 0x8,
  INDEX: 0x10,
  VERTEX: 0x20,
  UNIFORM: 0x40,
  STORAGE: 0x80,
  INDIRECT: 0x100,
  QUERY_RESOLVE: 0x200,
} as const;

/** The flags of `GPUTextureUsage`, on every host. */
export const TextureUsage = {
  COPY_SRC: 0x1,
  COPY_DST: 0x2,
  TEXTURE_BINDING: 0x4,
  STORAGE_BINDING: 0x8,
  RENDER_ATTACHMENT: 0x10,
} as const;

/** The flags of `GPUShaderStage`, on every host. */
export const ShaderStage = { VERTEX: 0x1, FRAGMENT: 0x2, COMPUTE: 0x4 } as const;

/** The flags of `GPUMapMode`, on every host. */
export const MapMode = { READ: 0x1, WRITE: 0x2 } as const;
