export const VERTEX = 0x1;
export const FRAGMENT = 0x2;
export const COMPUTE = 0x4;
