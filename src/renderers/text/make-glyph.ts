import type { Glyph } from '../../interfaces/font.js';

const NOWHERE = { x: 0, y: 0, width: 0, height: 0 };

/** Every glyph is made here, so that all have one shape and the loops over them stay fast. */
export function makeGlyph(parts: Partial<Glyph>): Glyph {
  const { texture, source = NOWHERE, offsetX = 0, offsetY = 0, width = 0, height = 0 } = parts;
  const { advance = 0, range = 0, tinted = true } = parts;
  return { texture, source, offsetX, offsetY, width, height, advance, range, tinted };
}
