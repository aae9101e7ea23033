import type { View } from '../meshes/view.js';
import { Path } from '../strokes/path.js';
import type { StrokePieces } from '../strokes/stroke-pieces.js';
import type { Figure, LineList } from './line-list.js';

/** A line comes this share of the way to the eye, so that the surface it lies on does not hide it. */
const LIFT = 0.002;
/** The same for an orthographic view, as a share of its range of depth. */
const FLAT_LIFT = 2e-5;

/** Turns a figure into the pieces of a stroke on screen, cut at the near and far planes. */
export class LineProjector {
  readonly #path = new Path();
  /** The ends of a segment in clip space. */
  readonly #ends = new Float64Array(8);
  /** The part of it that is between the planes, from 0 to 1. */
  readonly #seen = new Float64Array(2);

  constructor(private readonly pieces: StrokePieces) {}

  project(list: LineList, figure: Figure, view: View): void {
    const { pieces } = this;
    const { closed } = figure;
    pieces.pen = figure.pen;
    pieces.count = 0;
    for (let run = figure.firstRun; run < figure.endRun; run++) {
      const first = list.runs[run];
      const count = list.runs[run + 1] - first;
      const segments = closed || count < 2 ? count : count - 1;
      let whole = true;
      for (let index = 0; index < segments; index++) {
        this.#toClip(list.points.values, first + index, 0, view);
        this.#toClip(list.points.values, first + ((index + 1) % count), 4, view);
        const seen = this.#clip();
        if (seen && this.#path.count === 0) this.#addPoint(0, figure, view);
        if (seen) this.#addPoint(1, figure, view);
        const leaves = !seen || this.#seen[1] < 1;
        whole &&= !leaves && this.#seen[0] === 0;
        if (leaves) this.#endPath(false);
      }
      this.#endPath(closed && whole);
    }
  }

  #toClip(points: Float64Array, point: number, to: number, { viewProjection: m }: View): void {
    const at = point * 3;
    for (let row = 0; row < 4; row++) {
      this.#ends[to + row] =
        m[row] * points[at] +
        m[4 + row] * points[at + 1] +
        m[8 + row] * points[at + 2] +
        m[12 + row];
    }
  }

  #clip(): boolean {
    const ends = this.#ends;
    const seen = this.#seen;
    seen[0] = 0;
    seen[1] = 1;
    for (let plane = 0; plane < 2; plane++) {
      const start = plane === 0 ? ends[2] : ends[3] - ends[2];
      const end = plane === 0 ? ends[6] : ends[7] - ends[6];
      if (start < 0 && end < 0) return false;
      if (start < 0) seen[0] = Math.max(seen[0], start / (start - end));
      if (end < 0) seen[1] = Math.min(seen[1], start / (start - end));
    }
    return seen[0] <= seen[1];
  }

  #addPoint(end: number, { depthTest }: Figure, { viewport, lensWindow }: View): void {
    const ends = this.#ends;
    const share = this.#seen[end];
    const at = this.#path.add();
    const { values } = this.#path;
    const w = ends[3] * (1 - share) + ends[7] * share;
    for (let axis = 0; axis < 3; axis++) {
      values[at + axis] = (ends[axis] * (1 - share) + ends[4 + axis] * share) / w;
    }
    const depth = values[at + 2];
    values[at] = ((1 + values[at]) * viewport.width) / 2;
    values[at + 1] = ((1 - values[at + 1]) * viewport.height) / 2;
    if (!depthTest) values[at + 2] = 0;
    else if (lensWindow.perspective) values[at + 2] = depth - (1 - depth) * LIFT;
    else values[at + 2] = depth - FLAT_LIFT;
  }

  #endPath(closed: boolean): void {
    this.#path.closed = closed;
    this.pieces.add(this.#path);
    this.#path.count = 0;
  }
}
