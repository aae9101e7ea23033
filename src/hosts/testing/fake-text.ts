import type { Font } from '../../interfaces/font.js';
import type { Text, TextOptions, TextSize } from '../../interfaces/text.js';
import { createBuiltInFont } from '../../renderers/text/built-in-font.js';
import { CodePoints } from '../../renderers/text/code-points.js';
import { PendingText } from '../../renderers/text/pending-text.js';
import { TextLayout } from '../../renderers/text/text-layout.js';
import { fakeTexture } from './fake-texture.js';

/** One call of `draw`: its options as they were then, and the words that a player would read. */
export interface RecordedText extends TextOptions {
  readonly text: string;
}

/**
 * A `Text` that only remembers, in call order. It measures as the real one does, and needs no
 * engine and no device.
 *
 * @example
 * const text = new FakeText();
 * new ScoreDisplay(text, { score: 42 }).draw();
 * expect(text.strings).toEqual(['Score 000042']);
 */
export class FakeText implements Text {
  draws: RecordedText[] = [];
  /** The built-in font, with no texture behind it, for a class that must be given a font. */
  readonly builtIn: Font = createBuiltInFont(({ width, height }) =>
    fakeTexture('built-in font', width, height),
  );
  private readonly pending = new PendingText();
  private readonly characters = new CodePoints();
  private readonly layout = new TextLayout(this);

  /** The text of each draw. */
  get strings(): string[] {
    return this.draws.map(({ text }) => text);
  }

  draw(content: string | number, options: TextOptions = {}): void {
    const { pending, characters } = this;
    pending.read(content, options);
    characters.set(pending);
    const codes = characters.codes.subarray(0, characters.length);
    const text = Array.from(codes, (code) => String.fromCodePoint(code)).join('');
    this.draws.push({ ...options, text });
  }

  measure(content: string | number, options: TextOptions = {}, into?: TextSize): TextSize {
    this.pending.read(content, options);
    return this.layout.measure(this.pending, into);
  }

  /** Forgets the draws so far. */
  clear(): void {
    this.draws = [];
  }
}
