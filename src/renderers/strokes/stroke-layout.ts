/**
 * A piece is a straight part of a stroke, in three rows: its start and direction; its length, how
 * it starts and the direction of the next; how it ends, and the depth at each end.
 */
export const PIECE_WORDS = 12;
export const X = 0;
export const Y = 1;
export const DIRECTION = 2;
export const LENGTH = 4;
export const START = 5;
export const NEXT = 6;
export const END = 8;
export const DEPTHS = 9;

// How a piece starts or ends. A square cap is a butt cap on a longer piece.
export const BUTT = 0;
export const ROUND = 1;
export const SQUARE = 2;
/** At a start, this means only that the piece before draws the join. */
export const MITER_JOIN = 3;
export const BEVEL_JOIN = 4;
export const ROUND_JOIN = 5;
