// How sprites are stored, in 32-bit words. The shader does the geometry, so the CPU only copies.

/** x, y, rotation, depth, width, height, colour (bytes b, g, r, a), style. */
export const SPRITE_WORDS = 8;
export const DEPTH_WORD = 3;
export const STYLE_WORD = 7;

/** How many textures one draw call can read. */
export const SLOTS = 8;

// The style word, from its lowest bit: the slot, three flags, and the row of the sprite's region.
export const SLOT_MASK = SLOTS - 1;
export const FLIP_X = 8;
export const FLIP_Y = 16;
/** One of the texture and the target is in linear light, and the other is not. */
export const CONVERT = 32;
export const ROW_SHIFT = 6;

/** The table holds what many sprites share, regions and views, in rows of one `vec4f`. */
export const ROW_WORDS = 4;
/** The source rectangle in UV; the origin as a share of it, and half a texel in UV. */
export const REGION_WORDS = 8;
/** The transform; two over the target's size, whether it is linear, and whether to premultiply. */
export const VIEW_WORDS = 20;
