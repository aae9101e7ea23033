import { invalidArgument } from '../errors/mortise-error.js';

/** The top left of a packed rectangle. */
export interface PackedPlace {
  readonly x: number;
  readonly y: number;
}

/** From `x` to the next ledge, everything above `y` is taken. */
type Ledge = PackedPlace;

/**
 * Places rectangles on a page one at a time, each as near the top as it will go, and never moves
 * them. It is the skyline method, and packs best when the tallest come first. For a gap between
 * rectangles, ask for more than you need.
 */
export class RectanglePacker {
  /** How much of the page, from its top left, holds all that has been placed. */
  usedWidth = 0;
  usedHeight = 0;
  #ledges: Ledge[] = [{ x: 0, y: 0 }];

  constructor(
    readonly width: number,
    readonly height: number,
  ) {
    checkSize("A page's size", width, height);
  }

  /** Undefined if there is no room; a smaller one may still fit. An empty one takes no room. */
  add(width: number, height: number): PackedPlace | undefined {
    checkSize("A packed rectangle's size", width, height);
    if (width === 0 || height === 0) return { x: 0, y: 0 };
    const place = this.#highestPlace(width);
    if (!place || place.y + height > this.height) return undefined;
    this.#cover(place.x, place.x + width, place.y + height);
    this.usedWidth = Math.max(this.usedWidth, place.x + width);
    this.usedHeight = Math.max(this.usedHeight, place.y + height);
    return place;
  }

  /** Makes the whole page free again. */
  clear(): void {
    this.usedWidth = this.usedHeight = 0;
    this.#ledges = [{ x: 0, y: 0 }];
  }

  #highestPlace(width: number): PackedPlace | undefined {
    const ledges = this.#ledges;
    let best: PackedPlace | undefined;
    for (let first = 0; first < ledges.length && ledges[first].x + width <= this.width; first++) {
      const { x } = ledges[first];
      let y = 0;
      for (let at = first; at < ledges.length && ledges[at].x < x + width; at++) {
        y = Math.max(y, ledges[at].y);
      }
      if (!best || y < best.y) best = { x, y };
    }
    return best;
  }

  #cover(left: number, right: number, bottom: number): void {
    const before = this.#ledges.filter(({ x }) => x < left);
    const after = this.#ledges.filter(({ x }) => x > right);
    const cut = this.#ledges[this.#ledges.length - after.length - 1];
    const ledges = [...before, { x: left, y: bottom }, { x: right, y: cut.y }, ...after];
    this.#ledges = ledges.filter(({ y }, at) => at === 0 || y !== ledges[at - 1].y);
  }
}

function checkSize(what: string, width: number, height: number): void {
  if (!(Number.isInteger(width) && Number.isInteger(height) && width >= 0 && height >= 0)) {
    throw invalidArgument(what, 'whole numbers, 0 or more', `${width}×${height}`);
  }
}
