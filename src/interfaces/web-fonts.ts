import { token } from '../wiring/token.js';
import type { LoadOptions } from './assets.js';
import type { Font } from './font.js';

/** Give a `family`, a `file`, or both: the family then supplies what the file lacks. */
export interface WebFontOptions extends LoadOptions {
  /** As CSS has it, such as `'"Open Sans", sans-serif'`: installed, or declared by the page. */
  readonly family?: string;
  /** The path or URL of a WOFF2, WOFF, TrueType or OpenType file. */
  readonly file?: string;
  /** In pixels, for a text that has no size of its own: 16 unless set. */
  readonly size?: number;
  readonly weight?: number | 'normal' | 'bold';
  readonly style?: 'normal' | 'italic' | 'oblique';
  /** Texels for each pixel: 1 unless set. Raise it for text that a camera or `scale` enlarges. */
  readonly resolution?: number;
}

/**
 * Fonts that the browser draws, a glyph at a time as they are first used.
 *
 * @example
 * bind(Body).toAsyncResult((fonts) => fonts.load({ file: 'inter.woff2', size: 18 }), [WebFonts])
 */
export interface WebFonts {
  /** Outside a browser it rejects with `format-unsupported`. */
  load(options: WebFontOptions): Promise<Font>;
}

export const WebFonts = token<WebFonts>('WebFonts');
