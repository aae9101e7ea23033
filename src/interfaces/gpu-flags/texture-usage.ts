export const COPY_SRC = 0x1;
export const COPY_DST = 0x2;
export const TEXTURE_BINDING = 0x4;
export const STORAGE_BINDING = 0x8;
export const RENDER_ATTACHMENT = 0x10;
