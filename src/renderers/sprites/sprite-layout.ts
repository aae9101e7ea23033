// How sprites are stored, in 32-bit words. The shader does the geometry, so the CPU only copies.

/**
 * Every sprite has a pose: x, y, rotation, style. One with a size, colour or depth of its own also
 * has a detail, at the same offset of a second buffer: width, height, depth, colour (b, g, r, a).
 */
export const SPRITE_WORDS = 4;
export const STYLE_WORD = 3;
export const DEPTH_WORD = 2;

/** How many textures one draw call can read. */
export const SLOTS = 8;

// The style word, from its lowest bit: the slot, five flags, and the row of the sprite's region.
export const SLOT_MASK = SLOTS - 1;
export const FLIP_X = 8;
export const FLIP_Y = 16;
/** One of the texture and the target is in linear light, and the other is not. */
export const CONVERT = 32;
export const DETAILED = 64;
/** Not a sprite. The flips then say which kind of shape, and with neither it has no texture. */
export const SHAPE = 128;
export const KIND_MASK = SHAPE | FLIP_X | FLIP_Y;
export const ROW_SHIFT = 8;

/** The table holds what many sprites share, regions and views, in rows of one `vec4f`. */
export const ROW_WORDS = 4;
/** The source rectangle in texels; the origin as a share of it, and the size of a texel in UV. */
export const REGION_WORDS = 8;
/** The transform; two over the target's size, whether it is linear, and whether to premultiply. */
export const VIEW_WORDS = 20;
/** A view is bound as a uniform, so it must start at a multiple of 256 bytes. */
export const VIEW_ALIGNMENT = 64;
