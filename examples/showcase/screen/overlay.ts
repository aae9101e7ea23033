import type { Font, Shapes, SpriteBatch, Text, TextOptions } from 'mortise';
import type { Screen } from './screen.js';

export const INK = { white: 0xfff8ec, gold: 0xffd060, alarm: 0xff7868, shade: 0x241838 };

/** Draws over the scene, in the screen's units. */
export class Overlay {
  private readonly options = {
    transform: Float32Array.of(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1),
  };

  constructor(
    private readonly batch: SpriteBatch,
    readonly shapes: Shapes,
    private readonly text: Text,
    private readonly font: Font,
    readonly screen: Screen,
  ) {}

  begin(): void {
    const { transform } = this.options;
    transform[0] = transform[5] = this.screen.scale;
    this.batch.begin(this.options);
  }

  end(): void {
    this.batch.end();
  }

  /** Centred, and over a shadow so that it reads against the sky. */
  write(
    content: string | number,
    x: number,
    y: number,
    style: TextOptions & { size: number },
  ): void {
    const look = {
      font: this.font,
      align: 'center',
      verticalAlign: 'middle',
      color: INK.white,
      x,
      y,
      ...style,
    } as const;
    this.text.draw(content, { ...look, y: y + 1 + style.size / 28, color: INK.shade, alpha: 0.5 });
    this.text.draw(content, look);
  }

  /** A dark, rounded plate about that centre. */
  plate(x: number, y: number, width: number, height: number): void {
    const radius = Math.min(height / 2, 24);
    this.shapes.rectangle({
      x: x - width / 2,
      y: y - height / 2,
      width,
      height,
      radius,
      color: INK.shade,
      alpha: 0.55,
    });
  }
}
