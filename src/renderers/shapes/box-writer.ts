import { invalidArgument, unknownName } from '../../errors/mortise-error.js';
import type { ArcOptions, CircleOptions, RectangleOptions } from '../../interfaces/shapes.js';
import { BUTT, ROUND } from '../strokes/stroke-layout.js';
import { ARC, BOX, DISC, FILLED, WHOLE } from './shape-layout.js';
import type { ShapeQuads } from './shape-quads.js';

/** In pixels. An outline with more room than this on each side of its centre leaves out its middle. */
const HOLLOW = 24;
/** Stands for a stroke that was left out. */
const NO_STROKE = Infinity;
const WHOLE_TURN = 2 * Math.PI;

/** Writes circles, arcs and rectangles. */
export class BoxWriter {
  private radius = 0;
  private stroke = 0;
  private start = 0;
  private end = 0;

  constructor(private readonly quads: ShapeQuads) {}

  circle(options: CircleOptions): void {
    const { x, y, radius, stroke, color, alpha, depth } = options;
    const { quads } = this;
    quads.x = x;
    quads.y = y;
    quads.color = color ?? 0xffffff;
    quads.alpha = alpha ?? 1;
    quads.depth = depth ?? 0;
    this.radius = radius;
    this.stroke = stroke ?? NO_STROKE;
    this.start = 0;
    this.end = WHOLE_TURN;
    this.#writeRound('butt');
  }

  arc(options: ArcOptions): void {
    const { x, y, radius, start, end, stroke, cap, color, alpha, depth } = options;
    const { quads } = this;
    quads.x = x;
    quads.y = y;
    quads.color = color ?? 0xffffff;
    quads.alpha = alpha ?? 1;
    quads.depth = depth ?? 0;
    this.radius = radius;
    this.stroke = stroke ?? NO_STROKE;
    this.start = start;
    this.end = end;
    this.#writeRound(cap ?? 'butt');
  }

  rectangle(options: RectangleOptions): void {
    const { x, y, width, height, radius, stroke, rotation, color, alpha, depth } = options;
    const { quads } = this;
    quads.x = x;
    quads.y = y;
    quads.detailX = width;
    quads.detailY = height;
    quads.third = rotation ?? 0;
    quads.color = color ?? 0xffffff;
    quads.alpha = alpha ?? 1;
    quads.depth = depth ?? 0;
    this.radius = radius ?? 0;
    this.stroke = stroke ?? NO_STROKE;
    this.#writeRectangle();
  }

  /** In one piece on purpose: too long for V8 to inline, it leaves room to inline its callers. */
  #writeRound(cap: string): void {
    const { quads, radius, stroke, start, end } = this;
    quads.begin();
    if (!Number.isFinite(quads.x + quads.y + radius)) {
      const given = [quads.x, quads.y, radius].map(String).join(', ');
      throw invalidArgument("A circle's x, y and radius", 'finite', given);
    }
    if (!Number.isFinite(start + end)) {
      throw invalidArgument("An arc's start and end", 'finite', `${start}, ${end}`);
    }
    if (cap !== 'butt' && cap !== 'round') throw unknownName('arc cap', cap, ['butt', 'round']);
    if (!(radius > 0 && stroke > 0)) return;

    const half = Math.abs(end - start) / 2;
    const stroked = stroke <= radius;
    if (half < Math.PI) {
      quads.third = ((start + end) / 2) % WHOLE_TURN;
      quads.detailX = radius;
      quads.detailY = FILLED;
      if (stroked) quads.detailY = stroke;
      quads.push(ARC);
      const at = quads.addRow();
      const { floats } = quads.encoder.table;
      floats[at] = Math.cos(half);
      floats[at + 1] = Math.sin(half);
      floats[at + 2] = stroked && cap === 'round' ? ROUND : BUTT;
    } else if (radius - stroke > quads.area.pixel * HOLLOW) {
      quads.detailX = quads.detailY = radius;
      quads.third = 0;
      this.#writeBox();
    } else {
      quads.third = radius;
      quads.detailX = FILLED;
      if (stroked) quads.detailX = stroke;
      quads.push(DISC);
    }
    quads.end();
  }

  #writeRectangle(): void {
    const { quads } = this;
    const { x, y, detailX: width, detailY: height, area } = quads;
    quads.begin();
    if (!Number.isFinite(x + y + width + height)) {
      const given = [x, y, width, height].map(String).join(', ');
      throw invalidArgument("A rectangle's x, y, width and height", 'finite', given);
    }
    const most = Math.min(Math.abs(width), Math.abs(height)) / 2;
    this.radius = Math.max(Math.min(this.radius, most), 0);
    if (this.stroke >= most) this.stroke = NO_STROKE;
    // Sides that are far out of view are brought in, for single precision's sake.
    const stroke = this.stroke === NO_STROKE ? 0 : this.stroke;
    const margin = quads.third === 0 ? (this.radius + stroke + area.pixel) * 2 : Infinity;
    const left = Math.max(Math.min(x, x + width), area.left - margin);
    const top = Math.max(Math.min(y, y + height), area.top - margin);
    quads.detailX = (Math.min(Math.max(x, x + width), area.right + margin) - left) / 2;
    quads.detailY = (Math.min(Math.max(y, y + height), area.bottom + margin) - top) / 2;
    quads.x = left + quads.detailX;
    quads.y = top + quads.detailY;
    if (quads.detailX > 0 && quads.detailY > 0 && this.stroke > 0) this.#writeBox();
    quads.end();
  }

  #writeBox(): void {
    const { quads } = this;
    const room = Math.min(quads.detailX, quads.detailY) - this.stroke;
    if (room < quads.area.pixel * HOLLOW) this.#pushSide(WHOLE);
    else for (let side = 0; side < 4; side++) this.#pushSide(side);
  }

  #pushSide(side: number): void {
    const { quads } = this;
    quads.push(BOX);
    const at = quads.addRow();
    const { floats } = quads.encoder.table;
    floats[at] = this.radius;
    floats[at + 1] = FILLED;
    if (this.stroke !== NO_STROKE) floats[at + 1] = this.stroke;
    floats[at + 2] = side;
  }
}
