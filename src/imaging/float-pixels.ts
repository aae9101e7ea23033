/** A picture of high dynamic range in memory: RGBA in linear light, row by row from the top left. */
export interface FloatPixels {
  readonly width: number;
  readonly height: number;
  readonly data: Float32Array;
}
