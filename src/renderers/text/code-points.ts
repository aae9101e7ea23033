import { invalidArgument } from '../../errors/mortise-error.js';
import { grown } from '../../math/grown.js';
import type { PendingText } from './pending-text.js';

const [MINUS, POINT, ZERO] = [45, 46, 48];
const USUAL_DECIMALS = 6;
const MOST_DIGITS = 20;
const POWERS = Float64Array.from({ length: MOST_DIGITS + 1 }, (_, power) => Number(`1e${power}`));

/** The characters of a text, in a buffer that is used again and again. */
export class CodePoints {
  codes = new Int32Array(64);
  length = 0;

  set(text: PendingText): void {
    this.length = 0;
    if (text.prefix !== undefined) this.#addString(text.prefix, "A text's prefix");
    if (text.numeric) this.#addNumber(text);
    else this.#addString(text.string, 'A text that is not a number');
    if (text.suffix !== undefined) this.#addString(text.suffix, "A text's suffix");
  }

  #reserve(more: number): Int32Array {
    const needed = this.length + more;
    if (needed > this.codes.length) this.codes = grown(this.codes, needed * 2);
    return this.codes;
  }

  #addString(string: unknown, what: string): void {
    if (typeof string !== 'string') throw invalidArgument(what, 'a string', string);
    const codes = this.#reserve(string.length);
    let { length } = this;
    for (let at = 0; at < string.length; at++) {
      let code = string.charCodeAt(at);
      if (code >= 0xd800) code = string.codePointAt(at) ?? code;
      if (code > 0xffff) at++;
      codes[length++] = code;
    }
    this.length = length;
  }

  #addNumber(text: PendingText): void {
    const { value, digits = 1, decimals } = text;
    checkCount('digits', digits);
    if (decimals !== undefined) checkCount('decimals', decimals);
    const magnitude = Math.abs(value);
    if (!(magnitude <= Number.MAX_SAFE_INTEGER)) return this.#addUnusual(text);

    // The two parts are kept apart, so that a large number loses no digit to the scaling.
    let whole = Math.floor(magnitude);
    let places = decimals ?? (whole === magnitude ? 0 : USUAL_DECIMALS);
    // Past 15 digits in all, a double holds only noise.
    while (decimals === undefined && places > 0 && whole >= POWERS[15 - places]) places--;
    let fraction = Math.round((magnitude - whole) * POWERS[places]);
    if (fraction === POWERS[places]) {
      whole++;
      fraction = 0;
    }
    for (; decimals === undefined && places > 0 && fraction % 10 === 0; places--) fraction /= 10;
    let width = Math.max(digits, 1);
    while (width < MOST_DIGITS && whole >= POWERS[width]) width++;

    const codes = this.#reserve(width + places + 2);
    if (value < 0 && whole + fraction > 0) codes[this.length++] = MINUS;
    const point = this.length + width;
    for (let at = point - 1; at >= this.length; at--) {
      const rest = Math.floor(whole / 10);
      codes[at] = ZERO + (whole - rest * 10);
      whole = rest;
    }
    codes[point] = POINT;
    for (let at = point + places; at > point; at--) {
      codes[at] = ZERO + (fraction % 10);
      fraction = Math.floor(fraction / 10);
    }
    this.length = places > 0 ? point + 1 + places : point;
  }

  #addUnusual({ value }: PendingText): void {
    this.#addString(String(value), 'A number');
  }
}

function checkCount(name: string, count: number): void {
  if (Number.isInteger(count) && count >= 0 && count <= MOST_DIGITS) return;
  throw invalidArgument(`A text's ${name}`, `a whole number from 0 to ${MOST_DIGITS}`, count);
}
