import { assignOptions } from '../../errors/options.js';
import type { Font } from '../../interfaces/font.js';
import type { TextAlign, TextStyle, VerticalAlign } from '../../interfaces/text.js';

/**
 * A component that draws text at its entity's place, angle and scale, among the scene's sprites. It
 * is centred on the entity unless it is aligned otherwise. It needs the `text` module.
 *
 * @example
 * const label = entity.add(new Label(100, { suffix: ' HP', color: 0x80ff80 }));
 * label.text = health;
 */
export class Label implements TextStyle {
  font: Font | undefined = undefined;
  size: number | undefined = undefined;
  color = 0xffffff;
  alpha = 1;
  depth = 0;
  align: TextAlign = 'center';
  verticalAlign: VerticalAlign = 'middle';
  maxWidth = Infinity;
  lineSpacing = 1;
  letterSpacing = 0;
  kerning = true;
  snap = true;
  prefix: string | undefined = undefined;
  suffix: string | undefined = undefined;
  digits: number | undefined = undefined;
  decimals: number | undefined = undefined;
  visible = true;

  constructor(
    public text: string | number = '',
    style: TextStyle & { readonly visible?: boolean } = {},
  ) {
    assignOptions('Label', this, style);
  }
}
