import { MortiseError } from '../../errors/mortise-error.js';
import { grown } from '../../math/grown.js';
import type { VisibleArea } from '../../math/visible-area.js';
import type { Path } from './path.js';
import type { Pen } from './pen.js';
import { Segment } from './segment.js';
import {
  BEVEL_JOIN,
  BUTT,
  DEPTHS,
  DIRECTION,
  END,
  LENGTH,
  MITER_JOIN,
  NEXT,
  PIECE_WORDS,
  SQUARE,
  START,
  X,
  Y,
} from './stroke-layout.js';

const MOST_PIECES = 2_000_000;
/** Turns of less than this cosine have no bevel to speak of, nor a direction for it to face. */
const STRAIGHT = 0.99999;

/** Cuts paths into the straight pieces that can be seen: a piece for each segment, or each dash. */
export class StrokePieces {
  values = new Float64Array(64 * PIECE_WORDS);
  count = 0;
  /** The share of its colour that the stroke keeps: dashes too fine to see are drawn as a paler line. */
  strength = 1;
  readonly #segment = new Segment();
  readonly #next = new Segment();
  /** How far into the dashes the segment starts. */
  private phase = 0;
  /** The piece to add, as distances along the segment. */
  private from = 0;
  private to = 0;

  constructor(
    public pen: Pen,
    readonly area: VisibleArea,
  ) {}

  add(path: Path): void {
    const { pen, area } = this;
    const segment = this.#segment;
    path.dropRepeats();
    const { values, count } = path;
    if (count === 0 || pen.width <= 0 || (count === 1 && pen.capCode === BUTT)) return;
    const closed = path.closed && count > 1;
    const segments = closed ? count : Math.max(count - 1, 1);
    const dashed = pen.period > area.pixel;
    this.strength = dashed || pen.capCode !== BUTT ? 1 : pen.duty;
    this.phase = pen.dashOffset;
    const reach = pen.joinCode === MITER_JOIN ? Math.max(pen.miterLimit, 2) : 2;
    segment.margin = (pen.width / 2 + area.pixel) * reach;

    for (let index = 0; index < segments; index++) {
      const end = ((index + 1) % count) * 3;
      segment.read(values, index * 3, end);
      if (segment.clip(area)) {
        this.#next.read(values, end, ((index + 2) % count) * 3);
        const joinsNext = index < segments - 1;
        if (dashed) this.#addDashes(index > 0, joinsNext, closed && !joinsNext);
        else {
          this.from = segment.from;
          this.to = segment.to;
          this.#addPiece(index > 0 || closed, joinsNext || closed);
        }
      }
      this.phase += segment.length;
    }
  }

  /** @param closes Whether the path ends here, where it began. */
  #addDashes(joinsLast: boolean, joinsNext: boolean, closes: boolean): void {
    const { dash = [], period, capCode } = this.pen;
    const { from, to, length } = this.#segment;
    const into = (this.phase + from) % period;
    let start = from - (into < 0 ? into + period : into);
    // A dash that starts just at a corner belongs to the segment after it.
    for (let at = 0; start < to || (start === to && !joinsNext); at += 2) {
      const end = start + dash[at % dash.length];
      if (end > from || (end === start && start >= from && capCode !== BUTT)) {
        this.from = Math.max(start, from);
        this.to = Math.min(end, to);
        const turns = end > length && (joinsNext || (closes && this.#startsInDash()));
        if (start < to || end === start || length === 0) {
          this.#addPiece(joinsLast && start < 0, turns);
        }
      }
      start = end + dash[(at + 1) % dash.length];
    }
  }

  #startsInDash(): boolean {
    const { dash = [], period, dashOffset } = this.pen;
    let left = ((dashOffset % period) + period) % period;
    let at = 0;
    while (left >= dash[at % dash.length]) left -= dash[at++ % dash.length];
    return at % 2 === 0;
  }

  #addPiece(joinsLast: boolean, joinsNext: boolean): void {
    const { pen } = this;
    const segment = this.#segment;
    const at = this.count++ * PIECE_WORDS;
    if (at === this.values.length) this.#grow();
    const { values } = this;
    const cap = pen.capCode === SQUARE ? BUTT : pen.capCode;
    const extra = pen.capCode === SQUARE ? pen.width / 2 : 0;
    const from = this.from - (joinsLast ? 0 : extra);
    values[at + X] = segment.x + segment.directionX * from;
    values[at + Y] = segment.y + segment.directionY * from;
    values[at + DIRECTION] = segment.directionX;
    values[at + DIRECTION + 1] = segment.directionY;
    values[at + LENGTH] = this.to + (joinsNext ? 0 : extra) - from;
    values[at + START] = joinsLast ? MITER_JOIN : cap;
    values[at + NEXT] = this.#next.directionX;
    values[at + NEXT + 1] = this.#next.directionY;
    values[at + END] = joinsNext ? this.#join() : cap;
    values[at + DEPTHS] = segment.depth + segment.slope * this.from;
    values[at + DEPTHS + 1] = segment.depth + segment.slope * this.to;
  }

  #join(): number {
    const { joinCode, miterLimit } = this.pen;
    const segment = this.#segment;
    const next = this.#next;
    const cosine = segment.directionX * next.directionX + segment.directionY * next.directionY;
    if (cosine > STRAIGHT) return MITER_JOIN;
    // The mitre is 1 / cos(turn / 2) widths long.
    const tooLong = (1 + cosine) * miterLimit * miterLimit < 2;
    return joinCode === MITER_JOIN && tooLong ? BEVEL_JOIN : joinCode;
  }

  #grow(): void {
    if (this.count > MOST_PIECES) {
      const problem = `A line has over ${MOST_PIECES} segments or dashes in view`;
      throw new MortiseError('limit-exceeded', `${problem}. Split it, or use longer dashes.`);
    }
    this.values = grown(this.values, this.values.length * 2);
  }
}
