import type { Line3DOptions } from '../../interfaces/lines-3d.js';
import { checkColor } from '../../math/color.js';
import { grown } from '../../math/grown.js';
import { Path } from '../strokes/path.js';
import { Pen } from '../strokes/pen.js';

/** One call's runs of points, which are drawn as one stroke. */
export class Figure {
  readonly pen = new Pen();
  closed = false;
  color = 0xffffff;
  alpha = 1;
  depthTest = true;
  layers = 1;
  firstRun = 0;
  endRun = 0;
  readonly #dash: number[] = [];

  read(options: Line3DOptions): void {
    const { color, alpha, depthTest, layers } = options;
    this.pen.read(options);
    this.color = color ?? 0xffffff;
    this.alpha = alpha ?? 1;
    this.depthTest = depthTest ?? true;
    this.layers = layers ?? 1;
  }

  /** Checks the style, and copies what the caller might change. */
  settle(): void {
    const { pen } = this;
    checkColor(this.color);
    pen.check();
    if (!pen.dash) return;
    this.#dash.length = pen.dash.length;
    for (let at = 0; at < pen.dash.length; at++) this.#dash[at] = pen.dash[at];
    pen.dash = this.#dash;
  }
}

/** Lines in world space, kept until they are drawn, in memory that is reused. */
export class LineList {
  readonly figures: Figure[] = [];
  count = 0;
  readonly points = new Path();
  /** Run `n` has the points from `runs[n]` up to `runs[n + 1]`. */
  runs = new Int32Array(64);
  #runCount = 0;

  /** The figure that is being added. It counts only once it has ended, so a fault leaves nothing. */
  get next(): Figure {
    return (this.figures[this.count] ??= new Figure());
  }

  beginFigure(): void {
    this.#runCount = this.count > 0 ? this.figures[this.count - 1].endRun : 0;
    this.points.count = this.runs[this.#runCount];
    this.next.firstRun = this.#runCount;
    this.next.settle();
  }

  endRun(): void {
    if (++this.#runCount === this.runs.length) this.runs = grown(this.runs, this.#runCount * 2);
    this.runs[this.#runCount] = this.points.count;
  }

  endFigure(): void {
    this.figures[this.count++].endRun = this.#runCount;
  }
}
