import { listToken } from 'mortise';
import type { Font, Shapes, Text, TextOptions } from 'mortise';
import { COLORS } from './art.js';

/** The size of a card, in the units that it is drawn in. Its title takes the top 36. */
export const CARD = { width: 240, height: 200 };

export interface Card {
  readonly title: string;
  draw(pen: Pen): void;
}
export const Cards = listToken<Card>('Cards');

/** What a card draws with. */
export class Pen {
  /** Seconds so far. */
  time = 0;
  /** The screen's pixels for each unit of a card. */
  scale = 1;

  constructor(
    readonly shapes: Shapes,
    readonly text: Text,
    readonly font: Font,
  ) {}

  /** A small label, centred on `x`. */
  caption(words: string, x: number, y: number): void {
    this.text.draw(words, {
      font: this.font,
      size: 11,
      x,
      y,
      align: 'center',
      color: COLORS.quiet,
    });
  }

  /** For fonts made of pixels: `size` is in the screen's, and the text is placed on a whole one. */
  onPixels(content: string | number, options: TextOptions & { x: number; y: number }): void {
    const { scale } = this;
    const [x, y] = [options.x, options.y].map((place) => Math.round(place * scale) / scale);
    this.text.draw(content, { ...options, x, y, scale: 1 / scale, snap: false });
  }
}
