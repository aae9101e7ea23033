import { invalidArgument, unknownName } from '../../errors/mortise-error.js';
import type { LineCap, PolylineStyle } from '../../interfaces/stroke.js';
import { BEVEL_JOIN, BUTT, MITER_JOIN, ROUND, ROUND_JOIN, SQUARE } from './stroke-layout.js';

/** A mitre grows without end as a line doubles back. */
const LONGEST_MITER = 1000;

export function capCode(cap: string): number {
  if (cap === 'butt') return BUTT;
  if (cap === 'round') return ROUND;
  if (cap === 'square') return SQUARE;
  throw unknownName('line cap', cap, ['butt', 'round', 'square'] satisfies LineCap[]);
}

function joinCode(join: string): number {
  if (join === 'miter') return MITER_JOIN;
  if (join === 'bevel') return BEVEL_JOIN;
  if (join === 'round') return ROUND_JOIN;
  throw unknownName('line join', join, ['miter', 'bevel', 'round']);
}

/** A stroke's style with its defaults filled in. It is reused, so that no fraction is boxed. */
export class Pen {
  width = 1;
  cap = 'butt';
  join = 'miter';
  miterLimit = 4;
  dash: readonly number[] | undefined;
  dashOffset = 0;

  // What `check` makes of them.
  capCode = BUTT;
  joinCode = MITER_JOIN;
  /** The length after which the dashes repeat, or 0 for a solid line. */
  period = 0;
  /** The share of that length which is drawn. */
  duty = 1;

  read({ width, cap, join, miterLimit, dash, dashOffset }: PolylineStyle): void {
    this.width = width ?? 1;
    this.cap = cap ?? 'butt';
    this.join = join ?? 'miter';
    this.miterLimit = miterLimit ?? 4;
    this.dash = dash;
    this.dashOffset = dashOffset ?? 0;
  }

  check(): void {
    if (!Number.isFinite(this.width)) throw invalidArgument("A line's width", 'finite', this.width);
    if (!(this.miterLimit >= 1)) throw invalidArgument('miterLimit', '1 or more', this.miterLimit);
    this.miterLimit = Math.min(this.miterLimit, LONGEST_MITER);
    this.capCode = capCode(this.cap);
    this.joinCode = joinCode(this.join);
    this.period = 0;
    this.duty = 1;
    if (this.dash !== undefined) this.#measure(this.dash);
  }

  #measure(dash: readonly number[]): void {
    // An odd list swaps dashes and gaps the second time round.
    const count = dash.length % 2 === 1 ? dash.length * 2 : dash.length;
    let sound = count >= 0;
    let drawn = 0;
    for (let at = 0; at < count; at++) {
      const length = dash[at % dash.length];
      sound &&= length >= 0 && length < Infinity;
      this.period += length;
      if (at % 2 === 0) drawn += length;
    }
    if (!sound) throw invalidArgument('dash', 'a list of lengths, each 0 or more', dash);
    if (!Number.isFinite(this.dashOffset)) {
      throw invalidArgument('dashOffset', 'finite', this.dashOffset);
    }
    if (drawn === this.period) this.period = 0;
    else this.duty = drawn / this.period;
  }
}
