export type { GlyphDescription, KerningPair } from '../formats/fonts/font-data.js';
export { webFonts } from '../hosts/browser/web-fonts/web-fonts.js';
export {
  Fonts,
  type Font,
  type FontDescription,
  type FontLoadOptions,
  type Glyph,
} from '../interfaces/font.js';
export {
  Text,
  type TextAlign,
  type TextOptions,
  type TextSize,
  type TextStyle,
  type VerticalAlign,
} from '../interfaces/text.js';
export { WebFonts, type WebFontOptions } from '../interfaces/web-fonts.js';
export { Label } from '../renderers/text/label.js';
export { text } from './text.js';
