import { checkLimit, type Limits } from '../../errors/file-limits.js';
import type { MortiseError } from '../../errors/mortise-error.js';

export const BMFONT = 'BMFont';

export function checkEntryCount(limits: Limits, count: number): void {
  checkLimit(limits, 'objects', count, 'The number of its glyphs, kerning pairs and other entries');
}

/** A line, element or record of a BMFont, whichever way the file is encoded. */
export class BmfontEntry {
  /** @param fault Makes an error that says where the entry is. */
  constructor(
    readonly tag: string,
    readonly fields: ReadonlyMap<string, unknown>,
    readonly fault: (problem: string) => MortiseError,
  ) {}

  /** With no fallback, the field is required. */
  number(name: string, fallback?: number): number {
    const value = this.fields.get(name) ?? fallback;
    // Some exporters write the decimal comma of their locale.
    const number = typeof value === 'string' ? parseDecimal(value.replace(',', '.')) : value;
    if (typeof number === 'number' && Number.isFinite(number)) return number;
    throw this.mustBe(name, 'a number');
  }

  /** A number that cannot be negative. */
  extent(name: string): number {
    const value = this.number(name);
    if (value < 0) throw this.mustBe(name, '0 or more');
    return value;
  }

  string(name: string, fallback?: string): string {
    const value = this.fields.get(name) ?? fallback;
    if (typeof value === 'string') return value;
    throw this.mustBe(name, 'text');
  }

  mustBe(name: string, rule: string): MortiseError {
    if (!this.fields.has(name)) return this.fault(`has no "${name}"`);
    const found = JSON.stringify(this.fields.get(name)).slice(0, 40);
    return this.fault(`must have ${rule} for "${name}", not ${found}`);
  }
}

function parseDecimal(text: string): number {
  return text.trim() === '' ? NaN : Number(text);
}
