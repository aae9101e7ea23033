import { mkdirSync, writeFileSync } from 'node:fs';
import type { Pixels } from 'mortise';
import { encodePng } from 'mortise/imaging';
import { expect } from 'vitest';

/** Builds a picture from the `[r, g, b, a]` of each pixel. */
export function paint(
  width: number,
  height: number,
  colorAt: (x: number, y: number) => number[],
): Pixels {
  const data = new Uint8Array(width * height * 4);
  for (let y = 0; y < height; y++) {
    for (let x = 0; x < width; x++) data.set(colorAt(x, y), (y * width + x) * 4);
  }
  return { width, height, data };
}

export function solid(color: number[], width = 1, height = width): Pixels {
  return paint(width, height, () => color);
}

export function pixelAt({ width, data }: Pixels, x: number, y: number): number[] {
  return [...data.subarray((y * width + x) * 4, (y * width + x + 1) * 4)];
}

export function everyPixel(picture: Pixels): number[][] {
  const { width, height } = picture;
  return Array.from({ length: width * height }, (_, at) =>
    pixelAt(picture, at % width, Math.floor(at / width)),
  );
}

/** The largest difference in any channel. */
export function difference(a: ArrayLike<number>, b: ArrayLike<number>): number {
  expect(a.length).toBe(b.length);
  let most = 0;
  for (let at = 0; at < a.length; at++) most = Math.max(most, Math.abs(a[at] - b[at]));
  return most;
}

export function expectColor(actual: number[], expected: number[], tolerance = 1) {
  expect(difference(actual, expected), `${actual} against ${expected}`).toBeLessThanOrEqual(
    tolerance,
  );
}

/** Leaves a picture in `test-output/`, for a person to look at. */
export function keepPicture(name: string, picture: Pixels) {
  mkdirSync('test-output', { recursive: true });
  writeFileSync(`test-output/${name}.png`, encodePng(picture));
}
