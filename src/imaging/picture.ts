/** 0 to 255, −127 to 127 and 0 to 65535 stand for 0 (or −1) to 1. Floats stand for themselves. */
export type Texels = Uint8Array | Int8Array | Uint16Array | Float32Array;

/** RGBA of some precision, row by row from the top left. `Pixels` and `FloatPixels` are pictures. */
export interface Picture {
  readonly width: number;
  readonly height: number;
  readonly data: Texels;
}
