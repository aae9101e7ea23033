import type { Rectangle, SpriteBatch, Texture } from 'mortise';

/** The font's picture holds ASCII from the space to the underscore, in rows of equal cells. */
const FIRST_CODE = 32;
const COLUMNS = 16;
const CELL = { width: 80, height: 112 };
/** In texels: the height of a capital, and the step from one letter to the next. */
const CAP_HEIGHT = 77;
const ADVANCE = 70;

const CELLS: readonly Rectangle[] = Array.from({ length: 64 }, (_, index) => ({
  x: (index % COLUMNS) * CELL.width,
  y: Math.floor(index / COLUMNS) * CELL.height,
  ...CELL,
}));

export const INK = {
  white: 0xffffff,
  quiet: 0x93a3dc,
  cyan: 0x6de6ff,
  gold: 0xffd45e,
  red: 0xff6b86,
} as const;

export interface TextStyle {
  readonly x: number;
  /** The middle of the line. */
  readonly y: number;
  /** The height of a capital. */
  readonly size: number;
  readonly tint?: number;
  readonly alpha?: number;
  /** Which part of the line is at `x`: the centre, if left out. */
  readonly align?: keyof typeof ALIGNMENTS;
}

const ALIGNMENTS = { left: 0, centre: 0.5, right: 1 };

export function glyphOf(character: string): Rectangle {
  return CELLS[character.charCodeAt(0) - FIRST_CODE];
}

/** Draws a line of capitals and digits into an open batch. */
export function drawText(batch: SpriteBatch, font: Texture, text: string, style: TextStyle): void {
  const { y, size, tint, alpha, align = 'centre' } = style;
  const scale = size / CAP_HEIGHT;
  const first = style.x + (0.5 - text.length * ALIGNMENTS[align]) * ADVANCE * scale;
  for (let index = 0; index < text.length; index++) {
    if (text[index] === ' ') continue;
    batch.draw(font, {
      source: glyphOf(text[index]),
      x: first + index * ADVANCE * scale,
      y,
      originX: CELL.width / 2,
      originY: CELL.height / 2,
      scale,
      tint,
      alpha,
    });
  }
}

/** An alpha that makes a prompt throb. */
export function pulse(time: number): number {
  return 0.7 + 0.3 * Math.cos(time * 4);
}
