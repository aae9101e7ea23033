// A shape is a quad among the sprites, whose pose (x, y, third word) and detail (two words) it reads
// in its own way. Its kind is in its style word. Those with no texture use the slot's bits too.
import { FLIP_X, FLIP_Y, SHAPE } from '../sprites/sprite-layout.js';

/** Start and width; end. Add the cap's code. */
export const LINE = SHAPE;
/** Top left and half the stroke's width; bottom right. The row is its list of pieces. */
export const STROKE_CELL = SHAPE + 3;
/** Centre and radius; stroke. */
export const DISC = SHAPE + 4;
/** Centre and the angle of its middle; radius and stroke. Row: cos and sin of half its sweep, and the cap. */
export const ARC = SHAPE + 5;
/** Centre and rotation; half its size. Row, if not 0: radius, stroke, and which side of a hollow one. */
export const BOX = SHAPE + 6;
/** First corner and the row of the third; second corner. */
export const TRIANGLE = SHAPE + 7;

// These have a sprite's region, and one more row after it.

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
