export const INK = 0x10142a;
export const CHOSEN = 0xfff3a0;

/** In the scene's batch, larger is further back. Soldiers are from 0 to 1, and trees at −1. */
export const ON_THE_GROUND = 2;
export const OVERHEAD = -2;
export const FOREMOST = -20;
