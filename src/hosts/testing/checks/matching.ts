import { invalidArgument } from '../../../errors/mortise-error.js';
import { failed } from './failed.js';

/** A whole name, the end of a path after a slash, or a pattern. */
export type NamePattern = string | RegExp;

/** An exact number, or a range that includes its ends. */
export type Amount = number | { readonly min?: number; readonly max?: number };

export function nameMatches(pattern: NamePattern | undefined, name: string): boolean {
  if (pattern === undefined) return true;
  if (pattern instanceof RegExp) return name.search(pattern) >= 0;
  return name === pattern || name.replaceAll('\\', '/').endsWith(`/${pattern}`);
}

export function amountMatches(amount: Amount | undefined, value: number): boolean {
  if (amount === undefined) return true;
  if (typeof amount === 'number') return Math.abs(value - amount) < 1e-6;
  return value >= (amount.min ?? -Infinity) && value <= (amount.max ?? Infinity);
}

function amountText(amount: Amount): string {
  if (typeof amount === 'number') return String(amount);
  const { min, max } = amount;
  if (max === undefined) return `at least ${min ?? 0}`;
  return min === undefined ? `at most ${max}` : `${min} to ${max}`;
}

function valueText(value: unknown): string {
  if (typeof value === 'string') return `"${value}"`;
  if (typeof value !== 'object' || !value || value instanceof RegExp) return String(value);
  return 'label' in value ? valueText(value.label) : amountText(value);
}

export interface Search<Item> {
  /** Such as "draw". */
  readonly noun: string;
  /** Such as "The last frame drew". */
  readonly heading: string;
  readonly all: readonly Item[];
  readonly filter: { readonly times?: Amount };
  readonly matches: (item: Item) => boolean;
  readonly describe: (item: Item) => string;
}

/** Gives what matches. If that is too few or too many, it throws, listing all that there was. */
export function expectMatches<Item>(search: Search<Item>): Item[] {
  const { noun, heading, all, filter, matches, describe } = search;
  const { times = { min: 1 }, ...wanted } = filter;
  if (typeof times === 'number' && !(Number.isInteger(times) && times >= 0)) {
    throw invalidArgument('times', 'a whole number, 0 or more', times);
  }
  const found = all.filter(matches);
  if (amountMatches(times, found.length)) return found;
  const terms = Object.entries<unknown>(wanted)
    .filter(([, value]) => value !== undefined)
    .map(([name, value]) => `${name} ${valueText(value)}`);
  const subject = `${noun}(s)${terms.length > 0 ? ` with ${terms.join(', ')}` : ''}`;
  const rest = all.length > 0 ? `${heading}:` : `${heading} nothing.`;
  throw failed(
    `Expected ${amountText(times)} ${subject}, but found ${found.length}. ${rest}`,
    all.map(describe),
  );
}
