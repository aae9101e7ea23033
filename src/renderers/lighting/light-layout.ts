// How lights are stored, in 32-bit words.

/**
 * A light is four rows: its position, and one over its range squared; its colour times intensity,
 * and its first shadow map or -1; the way it shines, and its range; its cone's scale and offset.
 */
export const LIGHT_WORDS = 16;
export const SHADOW_WORD = 7;
export const DIRECTION_WORD = 8;
export const RANGE_WORD = 11;

/** A shadow map is five rows: its matrix; then how far to step along the normal, for a w of 1. */
export const SHADOW_MAP_WORDS = 20;

/** The view is cut into this many columns, rows and slices. */
export const CLUSTERS_PER_AXIS = 32;

/** The length of the shader's `SceneLighting`. */
export const HEADER_WORDS = 16;
