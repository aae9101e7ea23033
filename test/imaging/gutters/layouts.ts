import fc from 'fast-check';
import type { GutterMaps, Picture, UvLayout } from 'mortise/imaging';
import { paint } from '../../support/pictures.js';

export type Point = [x: number, y: number];
type Size = { width: number; height: number };

export const faceCount = ({ uvs, indices }: UvLayout) => (indices?.length ?? uvs.length / 2) / 3;

/** Two faces, as unindexed UVs. */
export function rectangle(left: number, top: number, right: number, bottom: number): number[] {
  return [left, top, right, top, right, bottom, left, top, right, bottom, left, bottom];
}

export function cornersOf({ uvs, indices }: UvLayout, face: number, size: Size): Point[] {
  return [0, 1, 2].map((corner) => {
    const vertex = indices ? indices[face * 3 + corner] : face * 3 + corner;
    return [uvs[vertex * 2] * size.width, uvs[vertex * 2 + 1] * size.height];
  });
}

export function pointIn([a, b, c]: Point[], first: number, second: number): Point {
  const along = (axis: number) =>
    a[axis] * first + b[axis] * second + c[axis] * (1 - first - second);
  return [along(0), along(1)];
}

export const gap = (a: Point, b: Point) => Math.hypot(a[0] - b[0], a[1] - b[1]);
export const centerOf = ({ width }: Size, at: number): Point => [
  (at % width) + 0.5,
  Math.floor(at / width) + 0.5,
];
export const placeOf = ({ texels }: GutterMaps, at: number): Point => [
  texels[at * 2],
  texels[at * 2 + 1],
];

export function rebuild(layout: UvLayout, maps: GutterMaps, at: number): Point {
  const corners = cornersOf(layout, maps.faces[at], maps);
  return pointIn(corners, maps.barycentrics[at * 2], maps.barycentrics[at * 2 + 1]);
}

/** The distance to a triangle's outline, negative inside it. */
export function signedDistance(corners: Point[], [x, y]: Point): number {
  let least = Infinity;
  let turns = 0;
  corners.forEach(([ax, ay], corner) => {
    const [bx, by] = corners[(corner + 1) % 3];
    const t = ((x - ax) * (bx - ax) + (y - ay) * (by - ay)) / ((bx - ax) ** 2 + (by - ay) ** 2);
    const held = Math.min(Math.max(t || 0, 0), 1);
    least = Math.min(least, gap([x, y], [ax + (bx - ax) * held, ay + (by - ay) * held]));
    const cross = (bx - ax) * (y - ay) - (by - ay) * (x - ax);
    if (Math.abs(cross) > 1e-11) turns += Math.sign(cross);
  });
  return Math.abs(turns) === 3 ? -least : least;
}

/** Points along every edge, and the middle of every face. */
export function surfacePoints(layout: UvLayout, size: Size, steps = 16): Point[] {
  const points: Point[] = [];
  for (let face = 0; face < faceCount(layout); face++) {
    const corners = cornersOf(layout, face, size);
    points.push(pointIn(corners, 1 / 3, 1 / 3));
    for (let t = 0; t < 1; t += 1 / steps) {
      points.push(pointIn(corners, t, 1 - t), pointIn(corners, 0, t), pointIn(corners, 1 - t, 0));
    }
  }
  return points;
}

export function bilinear({ width, height, data }: Picture, [x, y]: Point, wrap = false): number[] {
  const hold = (at: number, size: number) =>
    wrap ? at - Math.floor(at / size) * size : Math.min(Math.max(at, 0), size - 1);
  const color = [0, 0, 0, 0];
  for (const row of [Math.floor(y - 0.5), Math.floor(y - 0.5) + 1]) {
    for (const column of [Math.floor(x - 0.5), Math.floor(x - 0.5) + 1]) {
      const weight = (1 - Math.abs(column + 0.5 - x)) * (1 - Math.abs(row + 0.5 - y));
      const at = (hold(row, height) * width + hold(column, width)) * 4;
      for (let channel = 0; channel < 4; channel++) color[channel] += data[at + channel] * weight;
    }
  }
  return color;
}

/** Paints the texels of classes 1 and 4. */
export function bake(maps: GutterMaps, colorAt: (at: number) => number[], background: number[]) {
  return paint(maps.width, maps.height, (x, y) => {
    const at = y * maps.width + x;
    return maps.classes[at] & 5 ? colorAt(at) : background;
  });
}

/** Loose faces of every sort: large, tiny, thin, collapsed, and with corners on texel centres. */
export function soups(low: number, high: number) {
  const value = fc.oneof(
    fc.integer({ min: low * 1e6, max: high * 1e6 }).map((n) => n / 1e6),
    fc.integer({ min: Math.ceil(low * 16), max: Math.floor(high * 16) }).map((n) => n / 16),
  );
  const shrink = fc.constantFrom(1, 1, 0.3, 0.02, 1e-5, 0);
  const face = fc
    .tuple(fc.array(value, { minLength: 6, maxLength: 6 }), shrink, shrink)
    .map(([uvs, second, third]) =>
      uvs.map((uv, at) => uvs[at % 2] + (uv - uvs[at % 2]) * (at < 4 ? second : third)),
    );
  return fc.array(face, { minLength: 1, maxLength: 8 }).map((faces) => ({ uvs: faces.flat() }));
}

/** An indexed grid over the whole texture, with jittered vertices and either winding in each face. */
export const tilings = fc
  .tuple(fc.constantFrom(1, 2, 4, 5, 8), fc.infiniteStream(fc.noBias(fc.nat(4))))
  .map(([cells, stream]) => {
    const random = (): number => stream.next().value;
    const uvs: number[] = [];
    const indices: number[] = [];
    const place = (at: number) => (at + (at % cells ? (random() - 2) / 8 : 0)) / cells;
    for (let y = 0; y <= cells; y++) {
      for (let x = 0; x <= cells; x++) {
        uvs.push(place(x), place(y));
        if (x === cells || y === cells) continue;
        const a = y * (cells + 1) + x;
        for (const b of [a + 1, a + cells + 1]) {
          indices.push(...(random() % 2 ? [a, b, a + cells + 2] : [b, a, a + cells + 2]));
        }
      }
    }
    return { uvs, indices };
  });

const side = fc.oneof(fc.integer({ min: 1, max: 28 }), fc.constantFrom(8, 16));
export const sizes = fc.record({ width: side, height: side }, { noNullPrototype: true });
export const gutters = fc.constantFrom(1, 1.5, 2, 3.7, 9, Infinity);
