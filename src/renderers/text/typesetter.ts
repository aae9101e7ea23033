import { invalidArgument, unknownName } from '../../errors/mortise-error.js';
import { checkColor } from '../../math/color.js';
import type { GlyphPainter } from './glyph-painter.js';
import type { PendingText } from './pending-text.js';
import type { TextLayout } from './text-layout.js';

/** How many halves of the width or the height lie before the point that a text is aligned to. */
const ACROSS = /* @__PURE__ */ new Map([
  ['left', 0],
  ['center', 1],
  ['right', 2],
]);
const DOWN = /* @__PURE__ */ new Map([
  ['top', 0],
  ['middle', 1],
  ['baseline', 0],
  ['bottom', 2],
]);

/** Aligns, scales and turns a layout, and has its glyphs painted where they land. */
export class Typesetter {
  constructor(
    private readonly layout: TextLayout,
    private readonly painter: GlyphPainter,
  ) {}

  /** It is in one piece on purpose: too long for V8 to inline, it leaves room to inline its caller. */
  draw(text: PendingText): void {
    const { layout, painter } = this;
    const { align = 'left', verticalAlign = 'top', rotation } = text;
    const across = ACROSS.get(align);
    const down = DOWN.get(verticalAlign);
    if (across === undefined) throw unknownName('align', align, ACROSS.keys());
    if (down === undefined) throw unknownName('verticalAlign', verticalAlign, DOWN.keys());
    if (!Number.isFinite(text.x + text.y)) {
      throw invalidArgument("A text's x and y", 'finite', `${text.x}, ${text.y}`);
    }
    checkColor(text.color);

    layout.set(text);
    const { font, glyphs, pens } = layout;
    if (layout.count * 2 > painter.points.length) {
      painter.points = new Float64Array(layout.count * 4);
    }
    const { points } = painter;
    const scaleX = (painter.scaleX = layout.zoom * text.scaleX);
    const scaleY = (painter.scaleY = layout.zoom * text.scaleY);
    const cos = rotation === 0 ? 1 : Math.cos(rotation);
    const sin = rotation === 0 ? 0 : Math.sin(rotation);
    const snaps =
      text.snap !== false && rotation === 0 && Number.isInteger(scaleX) && Number.isInteger(scaleY);
    const top = verticalAlign === 'baseline' ? -font.baseline : (-layout.height * down) / 2;
    let bitmaps = false;
    let fields = false;

    for (let line = 0, index = 0; line < layout.lines; line++) {
      const lineX = ((-layout.lineWidths[line] * across) / 2) * scaleX;
      const lineY = (top + line * font.lineHeight * text.lineSpacing) * scaleY;
      const startX = text.x + lineX * cos - lineY * sin;
      const startY = text.y + lineX * sin + lineY * cos;
      for (const end = layout.lineEnds[line]; index < end; index++) {
        const glyph = glyphs[index];
        const x = (pens[index] + glyph.offsetX) * scaleX;
        const y = glyph.offsetY * scaleY;
        if (glyph.range > 0) fields = true;
        else bitmaps = true;
        if (snaps && glyph.range === 0) {
          // Rounded apart, so that the letters of a moving line keep their distances.
          points[index * 2] = Math.floor(startX + 0.5) + Math.floor(x + 0.5);
          points[index * 2 + 1] = Math.floor(startY + 0.5) + y;
        } else {
          points[index * 2] = startX + x * cos - y * sin;
          points[index * 2 + 1] = startY + x * sin + y * cos;
        }
      }
    }
    if (bitmaps) painter.paintBitmaps(layout, text);
    if (fields) painter.paintFields(layout, text);
  }
}
