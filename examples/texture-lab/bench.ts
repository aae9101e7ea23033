import { token } from 'mortise';
import type { Camera, Rectangle, SpriteBatch } from 'mortise';

/** One captioned part of the screen. It shows what its camera sees, or what it draws. */
export interface Panel {
  readonly title: string;
  readonly camera?: Camera;
  draw?(batch: SpriteBatch, area: Rectangle): void;
}

/** Rows of cells, like a CSS grid's areas. Each digit is the index of the panel that covers it. */
export type Plan = readonly string[];

/** What a scene puts on show. */
export interface Bench {
  readonly panels: readonly Panel[];
  /** The one whose cells come out nearest to square is used. */
  readonly plans: readonly Plan[];
}
export const Bench = token<Bench>('Bench');

/** For one large panel and four small ones. */
export const ONE_AND_FOUR: readonly Plan[] = [
  ['0012', '0034'],
  ['0000', '0000', '1234'],
  ['00', '12', '34'],
];

/** The largest rectangle of that shape in the middle of an area. */
export function fit({ x, y, width, height }: Rectangle, aspect = 1): Rectangle {
  const tall = Math.floor(Math.min(height, width / aspect));
  const wide = Math.floor(tall * aspect);
  return { x: x + ((width - wide) >> 1), y: y + ((height - tall) >> 1), width: wide, height: tall };
}
