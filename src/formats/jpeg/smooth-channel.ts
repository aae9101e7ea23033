import type { Pixels } from '../../imaging/pixels.js';
import type { Component } from './read-frame.js';

/**
 * Replaces the repeated samples of a half-resolution channel with interpolated ones, in place.
 * This is libjpeg's "fancy upsampling", which browsers use, with the same exceptions.
 */
export function smoothChannel(pixels: Pixels, channel: number, { stepX, stepY }: Component): void {
  const { width, height, data } = pixels;
  const columns = Math.ceil(width / stepX);
  const rows = Math.ceil(height / stepY);
  const halved =
    stepX === 2 ? columns > 2 && (stepY === 1 || stepY === 2) : stepX === 1 && stepY === 2;
  if (!halved) return;

  const samples = new Uint8Array(columns * rows);
  for (let row = 0; row < rows; row++) {
    for (let column = 0; column < columns; column++) {
      samples[row * columns + column] = data[(row * stepY * width + column * stepX) * 4 + channel];
    }
  }
  for (let y = 0; y < height; y++) {
    const nearRow = Math.floor(y / stepY) * columns;
    const farRow = secondNearest(y, stepY, rows) * columns;
    for (let x = 0; x < width; x++) {
      const nearColumn = Math.floor(x / stepX);
      const farColumn = secondNearest(x, stepX, columns);
      const near = 3 * samples[nearRow + nearColumn] + samples[farRow + nearColumn];
      const far = 3 * samples[nearRow + farColumn] + samples[farRow + farColumn];
      data[(y * width + x) * 4 + channel] = (3 * near + far + 8) >> 4;
    }
  }
}

function secondNearest(pixel: number, step: number, sampleCount: number): number {
  if (step === 1) return pixel;
  return Math.min(Math.max((pixel >> 1) + (pixel & 1 ? 1 : -1), 0), sampleCount - 1);
}
