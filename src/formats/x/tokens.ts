import type { NumberStack } from './number-stack.js';

/** `'template-syntax'` is a bracket, keyword or the like, which only a template may hold. */
export type TokenKind =
  'word' | 'number' | 'string' | 'guid' | '{' | '}' | 'separator' | 'template-syntax' | 'end';

/** A cursor over the tokens of a file, which are the same for text and binary. */
export interface Tokens {
  next(): TokenKind;
  /** The current word, string or GUID. In text, also the spelling of a number. */
  readonly text: string;
  /** Where the current token starts. */
  readonly at: number;
  /** Pushes the current number. It may push those that follow too, and step over them. */
  pushNumbers(stack: NumberStack): void;
  /** Goes back to a token, so that `next` gives it again. It must not be a number. */
  seek(at: number): void;
  /** Puts a position in words. It may be slow. */
  describe(at: number): string;
}
