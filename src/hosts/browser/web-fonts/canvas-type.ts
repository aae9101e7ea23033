import { invalidArgument, MortiseError } from '../../../errors/mortise-error.js';
import type { Pixels } from '../../../imaging/pixels.js';

/** A glyph as the browser drew it, with its top left measured from the pen on the baseline. */
export interface DrawnGlyph {
  readonly pixels: Pixels;
  readonly left: number;
  readonly top: number;
  readonly colored: boolean;
}

/** Clear texels round a glyph, for its edge to fade into when it is filtered. */
const MARGIN = 1;
/** A pen that no one would ask for, to tell whether the canvas took the one that was. */
const UNLIKELY_FONT = '1234px serif';

/** Measures and draws one typeface on a 2D canvas. Sizes are in texels. */
export class CanvasType {
  readonly #canvas = new OffscreenCanvas(64, 64);
  readonly #context: OffscreenCanvasRenderingContext2D;
  #size = 0;

  /** @param cssAt The CSS `font` for a size. */
  constructor(private readonly cssAt: (size: number) => string) {
    const context = this.#canvas.getContext('2d', { willReadFrequently: true });
    if (!context) throw new MortiseError('format-unsupported', 'Web fonts need a 2D canvas.');
    this.#context = context;
    context.font = UNLIKELY_FONT;
    context.font = cssAt(16);
    if (context.font === UNLIKELY_FONT) {
      const rule = 'valid CSS, with quotes round a family name that has digits or punctuation';
      throw invalidArgument("A web font's style, weight and family", rule, cssAt(16));
    }
  }

  measure(text: string, size: number): TextMetrics {
    return this.#penFor(size).measureText(text);
  }

  /** White unless it has colours of its own, and premultiplied. Undefined for a blank. */
  draw(text: string, size: number): DrawnGlyph | undefined {
    const box = this.measure(text, size);
    const left = Math.floor(-box.actualBoundingBoxLeft) - MARGIN;
    const top = Math.floor(-box.actualBoundingBoxAscent) - MARGIN;
    const width = Math.ceil(box.actualBoundingBoxRight) + MARGIN - left;
    const height = Math.ceil(box.actualBoundingBoxDescent) + MARGIN - top;
    if (width <= 2 * MARGIN || height <= 2 * MARGIN) return undefined;
    const canvas = this.#canvas;
    if (width > canvas.width || height > canvas.height) {
      canvas.width = canvas.height = Math.max(width, height);
      this.#size = 0;
    }
    const context = this.#penFor(size);
    context.clearRect(0, 0, width, height);
    context.fillText(text, -left, -top);
    const data = new Uint8Array(context.getImageData(0, 0, width, height).data.buffer);
    let colored = false;
    for (let at = 0; at < data.length; at++) {
      const alpha = data[at | 3];
      if (at % 4 === 3) continue;
      colored ||= alpha > 127 && data[at] < 240;
      data[at] = Math.round((data[at] * alpha) / 255);
    }
    return { pixels: { width, height, data }, left, top, colored };
  }

  #penFor(size: number): OffscreenCanvasRenderingContext2D {
    const context = this.#context;
    if (size === this.#size) return context;
    this.#size = size;
    context.font = this.cssAt(size);
    context.fillStyle = 'white';
    context.fontKerning = 'normal';
    context.textRendering = 'geometricPrecision';
    // Spacing turns ligatures off, which would otherwise pass for kerning.
    context.letterSpacing = '0.001px';
    return context;
  }
}
