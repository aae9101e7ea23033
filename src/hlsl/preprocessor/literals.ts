import { fail } from '../diagnostics.js';
import { describeToken, type Token } from './token.js';

const INTEGER = /^(?:0x([\da-f]+)|(0[0-7]*)|([1-9]\d*))(u?l{0,2}|l{1,2}u)$/i;
const ESCAPE = /\\(?:x([\da-fA-F]{1,2})|([0-7]{1,3})|([abfnrtv\\'"?]))/g;
const CONTROLS: Partial<Record<string, string>> = {
  a: '\x07',
  b: '\b',
  f: '\f',
  n: '\n',
  r: '\r',
  t: '\t',
  v: '\v',
};

/** A number token that is a whole number in any base. */
export function integerOf(token: Token): { value: bigint; unsigned: boolean } | undefined {
  const match: (string | undefined)[] | null = INTEGER.exec(token.text);
  if (!match) return undefined;
  const [, hex, octal, decimal = '', suffix = ''] = match;
  const digits = hex ? `0x${hex}` : octal ? `0o${octal}` : decimal;
  const value = digits.length > 64 ? undefined : BigInt(digits);
  if (value === undefined || value >> 64n) {
    fail(token, `the number ${describeToken(token, 'line')} is too large`);
  }
  return { value, unsigned: /u/i.test(suffix) };
}

/** A backslash that begins no escape is kept, since it is most likely part of a path. */
export function stringOf({ text }: Token): string {
  return text
    .slice(1, -1)
    .replace(ESCAPE, (_, hex: string | undefined, octal: string | undefined, letter: string) => {
      if (hex) return String.fromCharCode(parseInt(hex, 16));
      return octal ? String.fromCharCode(parseInt(octal, 8)) : (CONTROLS[letter] ?? letter);
    });
}

export function characterOf(token: Token): number {
  const value = stringOf(token);
  if (value.length !== 1) fail(token, `${token.text} is not one character`);
  return value.charCodeAt(0);
}

/** The text of a string token that holds `value`. */
export function quote(value: string): string {
  return `"${value.replace(/["\\]/g, '\\$&')}"`;
}
