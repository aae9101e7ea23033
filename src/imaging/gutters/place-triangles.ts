import { invalidArgument } from '../../errors/mortise-error.js';
import type { TexelGrid } from './gutter-maps.js';

/** Bounds the copies that one face makes. */
const MOST_REPEATS = 4;

/** Faces in texel space. On a texture that repeats, one face may be there several times. */
export interface Triangles {
  /** x and y of three corners each. */
  readonly corners: Float64Array;
  /** The face that each one is, in rising order. */
  readonly faces: Int32Array;
}

/** Scales UVs to texels. With `wrap`, places every copy that comes within `reach` of the texture. */
export function placeTriangles(uvs: Float64Array, grid: TexelGrid, reach: number): Triangles {
  const { width, height, wrap } = grid;
  if (!wrap) {
    return {
      corners: uvs.map((value, at) => value * (at % 2 ? height : width)),
      faces: new Int32Array(uvs.length / 6).map((_, face) => face),
    };
  }
  const corners: number[] = [];
  const faces: number[] = [];
  for (let face = 0; face < uvs.length / 6; face++) {
    const across = shiftsOf(uvs, face, 0, reach / width);
    for (const down of shiftsOf(uvs, face, 1, reach / height)) {
      for (const right of across) {
        faces.push(face);
        for (let at = face * 6; at < face * 6 + 6; at += 2) {
          corners.push((uvs[at] + right) * width, (uvs[at + 1] + down) * height);
        }
      }
    }
  }
  return { corners: Float64Array.from(corners), faces: Int32Array.from(faces) };
}

function shiftsOf(uvs: Float64Array, face: number, axis: number, reach: number): number[] {
  const at = face * 6 + axis;
  const low = Math.min(uvs[at], uvs[at + 2], uvs[at + 4]);
  const high = Math.max(uvs[at], uvs[at + 2], uvs[at + 4]);
  if (high - low > MOST_REPEATS) {
    const what = `With wrap, the span of face ${face} in ${'uv'[axis]}`;
    throw invalidArgument(what, `at most ${MOST_REPEATS}`, high - low);
  }
  // The nearest copy of a point is never more than half a texture away.
  const margin = Math.min(reach, 0.5);
  const first = Math.ceil(-margin - high);
  const count = Math.floor(1 + margin - low) - first + 1;
  const shifts = [];
  for (let step = 0; step < count; step++) shifts.push(first + step);
  return shifts;
}
