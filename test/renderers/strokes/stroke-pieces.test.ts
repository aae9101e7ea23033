import { describe, expect, it } from 'vitest';
import { VisibleArea } from '../../../src/math/visible-area.js';
import { Path } from '../../../src/renderers/strokes/path.js';
import { Pen } from '../../../src/renderers/strokes/pen.js';
import * as layout from '../../../src/renderers/strokes/stroke-layout.js';
import { StrokePieces } from '../../../src/renderers/strokes/stroke-pieces.js';

function piecesOf(points: number[], join) {
  const [pen, path] = [new Pen(), new Path()];
  pen.read({ width: 10, join, cap: 'round' });
  pen.check();
  for (let at = 0; at < points.length; at += 2) {
    path.values.set(points.slice(at, at + 2), path.add());
  }
  const pieces = new StrokePieces(pen, new VisibleArea());
  pieces.add(path);
  return Array.from({ length: pieces.count }, (_, at) =>
    pieces.values.slice(at * layout.PIECE_WORDS, (at + 1) * layout.PIECE_WORDS),
  );
}

describe.each(['miter', 'bevel', 'round'])('a stroke with %s joins', (join) => {
  it.each([
    ['segments shorter than its width', [0, 0, 1e-4, 0, 1e-4, 2, -1, 1.5], 3],
    ['repeated points', [0, 0, 0, 0, 9, 0, 9, 0, 9, 0, 9, 9, 9, 9], 2],
    ['reversals', [0, 0, 9, 0, 0, 0, 9, 1e-7, 3, 0], 4],
    ['one point twice', [4, 4, 4, 4], 1],
  ])('has no gap, spike or NaN with %s', (_, points, count) => {
    const { X, Y, DIRECTION, LENGTH, NEXT, END, MITER_JOIN } = layout;
    const pieces = piecesOf(points, join);
    expect(pieces).toHaveLength(count);
    let reached = points.slice(0, 2);
    const near = (place) => place.map((value) => expect.closeTo(value, 9));
    for (const piece of pieces) {
      const [alongX, alongY] = piece.slice(DIRECTION);
      expect(piece.every(Number.isFinite)).toBe(true);
      expect([piece[X], piece[Y], Math.hypot(alongX, alongY)]).toEqual(near([...reached, 1]));
      reached = [piece[X] + alongX * piece[LENGTH], piece[Y] + alongY * piece[LENGTH]];
      if (piece[END] !== MITER_JOIN) continue;
      const cosine = alongX * piece[NEXT] + alongY * piece[NEXT + 1];
      expect(Math.sqrt(2 / (1 + cosine)), 'the length of a mitre').toBeLessThanOrEqual(4);
    }
    expect(reached).toEqual(near(points.slice(-2)));
  });
});
