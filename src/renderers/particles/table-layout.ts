// What the shaders are told of a pool and of its births, as floats in the frame's data.

/** A pool's table starts with its forces, and with where its lists start and end. */
export const GRAVITY = 0;
export const DRAG = 3;
export const WIND = 4;
export const TURBULENCE = 7;
export const EDDY_FREQUENCY = 8;
export const EDDY_PHASE = 9;
/** 0 in 2D and 1 in 3D. It multiplies every z. */
export const THICKNESS = 10;
export const COLORS_AT = 11;
export const FRAMES_AT = 12;
export const FIELDS_AT = 13;
export const END_AT = 14;
/** The gradients' stops come first among the lists. */
export const STOPS = 15;

/** An attractor or a vortex. An attractor's axis is 0. */
export const FIELD_POSITION = 0;
export const FIELD_AXIS = 3;
export const FIELD_STRENGTH = 6;
/** One over the radius. */
export const FIELD_FADE = 7;
export const FIELD_WORDS = 8;

/** Three axes and an origin. */
export const POSE_WORDS = 12;
export const ORIGIN = 9;

/** An order for births. It starts with the emitter's pose at each end of the update. */
export const FROM = 0;
export const TO = POSE_WORDS;
export const VELOCITY = 24;
export const TINT = 27;
/** When the first is born, and the time between births, as shares of the update. */
export const FIRST = 28;
export const INTERVAL = 29;
/** How many it is for. Once it is placed, how many the orders before it are for. */
export const AMOUNT = 30;
export const ORDER_WORDS = 31;
