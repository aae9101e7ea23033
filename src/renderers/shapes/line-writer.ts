import { invalidArgument } from '../../errors/mortise-error.js';
import type { LineOptions, PolylineOptions } from '../../interfaces/shapes.js';
import { Path } from '../strokes/path.js';
import { capCode, Pen } from '../strokes/pen.js';
import { Segment } from '../strokes/segment.js';
import { snapPath } from '../strokes/snap-path.js';
import { CELL_WORDS, StrokeCells } from '../strokes/stroke-cells.js';
import { StrokePieces } from '../strokes/stroke-pieces.js';
import { LINE, STROKE_CELL } from './shape-layout.js';
import type { ShapeQuads } from './shape-quads.js';

/** In pixels. Single precision places ends well enough that are, in all, this far from the view. */
const NEAR = 16384;

/** Writes a solid line as one quad, and polylines and dashes as the cells of a stroke. */
export class LineWriter {
  readonly #pen = new Pen();
  readonly #path = new Path();
  readonly #segment = new Segment();
  readonly #pieces: StrokePieces;
  readonly #cells: StrokeCells;

  constructor(private readonly quads: ShapeQuads) {
    this.#pieces = new StrokePieces(this.#pen, quads.area);
    this.#cells = new StrokeCells(this.#pieces, quads.encoder.table);
  }

  line(options: LineOptions): void {
    const { x1, y1, x2, y2, width, cap, dash, dashOffset, snap, color, alpha, depth } = options;
    const { quads } = this;
    quads.x = x1;
    quads.y = y1;
    quads.detailX = x2;
    quads.detailY = y2;
    quads.third = width ?? 1;
    quads.color = color ?? 0xffffff;
    quads.alpha = alpha ?? 1;
    quads.depth = depth ?? 0;
    this.#pen.dashOffset = dashOffset ?? 0;
    this.#writeLine(cap ?? 'butt', dash, snap ?? true);
  }

  polyline(points: ArrayLike<number>, options: PolylineOptions): void {
    const { width, cap, join, miterLimit, dash, dashOffset } = options;
    const { closed, snap, color, alpha, depth } = options;
    const { quads } = this;
    const pen = this.#pen;
    pen.width = width ?? 1;
    pen.cap = cap ?? 'butt';
    pen.join = join ?? 'miter';
    pen.miterLimit = miterLimit ?? 4;
    pen.dash = dash;
    pen.dashOffset = dashOffset ?? 0;
    this.#path.closed = closed ?? false;
    quads.color = color ?? 0xffffff;
    quads.alpha = alpha ?? 1;
    quads.depth = depth ?? 0;
    this.#writePolyline(points, snap ?? true);
  }

  #writeLine(cap: string, dash: readonly number[] | undefined, snap: boolean): void {
    const { quads } = this;
    const { x, y, detailX, detailY, third: width, area } = quads;
    quads.begin();
    const band = area.pixel * NEAR;
    const near =
      Math.abs(x - area.left) +
        Math.abs(detailX - area.left) +
        Math.abs(y - area.top) +
        Math.abs(detailY - area.top) <
      band;
    const snaps = snap && (x === detailX || y === detailY);
    if (near && !snaps && !dash && width > 0 && width < band) {
      quads.push(LINE + capCode(cap));
      return quads.end();
    }

    if (!Number.isFinite(x + y + detailX + detailY)) {
      throw invalidArgument('x1, y1, x2 and y2', 'finite', [x, y, detailX, detailY].join(', '));
    }
    const pen = this.#pen;
    pen.width = width;
    pen.cap = cap;
    pen.dash = dash;
    pen.join = 'bevel';
    pen.miterLimit = 1;
    pen.check();
    const path = this.#path;
    path.count = 2;
    path.closed = false;
    path.values[0] = x;
    path.values[1] = y;
    path.values[3] = detailX;
    path.values[4] = detailY;
    if (snaps) snapPath(path, pen, quads.transform);
    if (pen.period > 0) this.#writeStroke();
    else if (width > 0) this.#writeClipped();
  }

  #writeClipped(): void {
    const { quads } = this;
    const segment = this.#segment;
    segment.read(this.#path.values, 0, 3);
    segment.margin = this.#pen.width + quads.area.pixel * 2;
    if (!segment.clip(quads.area)) return;
    quads.x = segment.x + segment.directionX * segment.from;
    quads.y = segment.y + segment.directionY * segment.from;
    quads.detailX = segment.x + segment.directionX * segment.to;
    quads.detailY = segment.y + segment.directionY * segment.to;
    quads.push(LINE + this.#pen.capCode);
    quads.end();
  }

  #writePolyline(points: ArrayLike<number>, snap: boolean): void {
    this.quads.begin();
    this.#pen.check();
    if (points.length % 2 !== 0) {
      throw invalidArgument("A polyline's points", 'x, y, x, y…', `${points.length} numbers`);
    }
    const path = this.#path;
    path.count = 0;
    for (let from = 0; from < points.length; from += 2) {
      const at = path.add();
      path.values[at] = points[from];
      path.values[at + 1] = points[from + 1];
      if (!Number.isFinite(path.values[at] + path.values[at + 1])) {
        const point = `${points[from]}, ${points[from + 1]}`;
        throw invalidArgument(`Point ${from / 2} of a polyline`, 'two finite numbers', point);
      }
    }
    if (snap) snapPath(path, this.#pen, this.quads.transform);
    this.#writeStroke();
  }

  #writeStroke(): void {
    const { quads } = this;
    const cells = this.#cells;
    this.#pieces.count = 0;
    this.#pieces.add(this.#path);
    cells.build();
    quads.third = this.#pen.width / 2;
    quads.alpha *= this.#pieces.strength;
    for (let at = 0; at < cells.count * CELL_WORDS; at += CELL_WORDS) {
      quads.x = cells.values[at];
      quads.y = cells.values[at + 1];
      quads.detailX = cells.values[at + 2];
      quads.detailY = cells.values[at + 3];
      quads.push(STROKE_CELL);
      const row = quads.addRow();
      quads.encoder.table.floats[row] = cells.values[at + 4];
    }
    quads.end();
  }
}
