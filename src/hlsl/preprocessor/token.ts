import type { Place } from '../place.js';

/** A `stray` belongs to no token. It is a fault only if the parser meets it outside `asm`. */
export type TokenKind = 'name' | 'number' | 'string' | 'character' | 'symbol' | 'stray' | 'end';

/** A token is its own place. */
export interface Token extends Place {
  readonly kind: TokenKind;
  /** As written, so a string has its quotes and never equals a word or a symbol. */
  readonly text: string;
  /** What parts it from the token before. */
  readonly gap: 'none' | 'space' | 'line';
  /** The name of a macro that was met in its own expansion, and so is never replaced. */
  readonly final: boolean;
}

/** All tokens have their fields in one order, which keeps the code that reads them fast. */
export function changed(token: Token, changes: Partial<Token>): Token {
  return {
    kind: changes.kind ?? token.kind,
    text: changes.text ?? token.text,
    gap: changes.gap ?? token.gap,
    final: changes.final ?? token.final,
    file: token.file,
    offset: changes.offset ?? token.offset,
    expansion: changes.expansion ?? token.expansion,
  };
}

/** The place just after a token, as the end of a list of them. */
export function endAfter(token: Token): Token {
  // What a macro made need not be as long as what was written.
  const offset = token.offset + (token.expansion ? 0 : token.text.length);
  return changed(token, { kind: 'end', text: '', offset });
}

/** The tokens as text, with one space for each gap. */
export function spell(tokens: readonly Token[]): string {
  return tokens.map(({ text, gap }, i) => (i > 0 && gap !== 'none' ? ` ${text}` : text)).join('');
}

/** Names a token for "but found …". `end` is what an end token is the end of. */
export function describeToken({ kind, text }: Token, end: 'file' | 'line'): string {
  if (kind === 'end') return `the end of the ${end}`;
  if (kind === 'stray') {
    if (text.startsWith('"')) return 'a string with no closing quote';
    const code = text.codePointAt(0) ?? 0;
    const number = `U+${code.toString(16).toUpperCase().padStart(4, '0')}`;
    if (/\p{C}/u.test(text)) return `the character ${number}`;
    if (code > 127) return `the character "${text}" (${number})`;
  }
  const short = text.length > 40 ? `${text.slice(0, 40)}…` : text;
  return kind === 'string' ? `the string ${short}` : `"${short}"`;
}
