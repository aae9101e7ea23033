// A shape is a quad among the sprites, whose pose (x, y, third word) and detail (two words) it reads
// in its own way. Its kind is in its style word.
import { FLIP_X, FLIP_Y, SHAPE } from '../sprites/sprite-layout.js';

// With no texture, the slot's bits are part of the kind. The detail is the shape's first row of the
// table, so that a few shapes do not make the GPU take a detail for every sprite before them.

/** Start and width; end. Add the cap's code. */
export const LINE = SHAPE;
/** Centre and radius; stroke. */
export const DISC = SHAPE + 3;
/** Centre and rotation; half its size. Next row: radius, stroke, and which side of a hollow one. */
export const BOX = SHAPE + 4;
/** First corner and the row of the third; second corner. */
export const TRIANGLE = SHAPE + 5;

// From here on, kinds need the full shader.

/** Centre and the angle of its middle; radius and stroke. Next row: cos and sin of half its sweep, and the cap. */
export const ARC = SHAPE + 6;
/** Top left and half the stroke's width; bottom right. Next row: the row of its list of pieces. */
export const STROKE_CELL = SHAPE + 7;

// These have a sprite's detail and region, and one more row after the region.

/** As a sprite. Row: the range of the field. */
export const FIELD = SHAPE | FLIP_X;
/** As a sprite. Row: the pattern's offset, texels for each unit, and whether it is filtered. */
export const TILED = SHAPE | FLIP_Y;
/** As a triangle, with the row of a pattern. */
export const TILED_TRIANGLE = SHAPE | FLIP_X | FLIP_Y;

/** For a stroke: the shape is filled. */
export const FILLED = -1;
/** For a side: the box is one quad. */
export const WHOLE = -1;
