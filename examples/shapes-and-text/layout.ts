import type { Input, Surface, System, Xy } from 'mortise';
import { CARD, type Card } from './card.js';

const GAP = 10;
const CELL = { width: CARD.width + GAP, height: CARD.height + GAP };
/** CSS pixels for each unit. Any smaller and the captions could not be read, so the sheet scrolls. */
const LEAST_SCALE = 0.8;
/** A sheet that scrolls anyway can afford more. */
const LEAST_SCROLLING_SCALE = 0.9;

/** Puts the cards in the grid that shows them largest. */
export class Layout implements System {
  /** The screen's pixels for each unit of a card. */
  scale = 1;
  private columns = 1;
  private scrolled = 0;

  constructor(
    private readonly surface: Surface,
    private readonly input: Input,
    private readonly cards: readonly Card[],
  ) {}

  update(): void {
    const { input } = this;
    const dragging = input.down('MouseLeft') || input.down('Touch');
    const began = input.pressed('MouseLeft') || input.pressed('Touch');
    if (dragging && !began) this.scrolled -= input.pointer.deltaY;
    this.scrolled += (input.pointer.wheelY + input.axis('scroll') * 12) * this.surface.pixelRatio;
  }

  beforeDraw(): void {
    const { width, height, pixelRatio } = this.surface;
    const toFitWidth = (columns: number): number => width / (columns * CELL.width + GAP);
    this.scale = 0;
    for (let columns = 1; columns <= this.cards.length; columns++) {
      const scale = Math.min(toFitWidth(columns), height / this.heightOf(columns));
      if (scale <= this.scale) continue;
      this.scale = scale;
      this.columns = columns;
    }
    if (this.scale < LEAST_SCALE * pixelRatio) {
      const room = width / pixelRatio / LEAST_SCROLLING_SCALE;
      this.columns = Math.max(Math.floor((room - GAP) / CELL.width), 1);
      this.scale = toFitWidth(this.columns);
    }
    const overflow = this.heightOf(this.columns) * this.scale - height;
    this.scrolled = overflow > 0 ? Math.min(Math.max(this.scrolled, 0), overflow) : overflow / 2;
  }

  /** The top left of a card, on a whole pixel of the screen. */
  corner(index: number): Xy {
    const { scale, columns } = this;
    const left = (this.surface.width - (columns * CELL.width - GAP) * scale) / 2;
    return {
      x: Math.round(left + (index % columns) * CELL.width * scale),
      y: Math.round((GAP + Math.floor(index / columns) * CELL.height) * scale - this.scrolled),
    };
  }

  /** Whether a card with this corner is at least partly on the screen. */
  shows({ y }: Xy): boolean {
    return y < this.surface.height && y + CARD.height * this.scale > 0;
  }

  private heightOf(columns: number): number {
    return Math.ceil(this.cards.length / columns) * CELL.height + GAP;
  }
}
