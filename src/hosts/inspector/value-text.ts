import { invalidArgument } from '../../errors/mortise-error.js';
import { className } from '../../scene/guard.js';

const COLOR = /(colou?r|tint)$/i;

/** How the value of a field is shown. */
export function textOf(name: string, value: unknown): string {
  if (typeof value === 'number') {
    if (!Number.isInteger(value)) return String(Number(value.toFixed(6)));
    const isColor = COLOR.test(name) && value > 1 && value <= 0xffffff;
    return isColor ? `0x${value.toString(16).padStart(6, '0')}` : String(value);
  }
  if (typeof value !== 'object' || !value) return String(value);
  const { label, name: own, length, size } = value as Record<string, unknown>;
  if (typeof label === 'string') return shortLabel(label);
  const detail = [own, length, size].find((one) => /string|number/.test(typeof one));
  return detail === undefined ? className(value) : `${className(value)} (${detail as string})`;
}

/** A loaded file's label is its URL, whose origin only takes up room. */
export function shortLabel(label: string): string {
  return label.replace(/^\w+:\/\/[^/]*\//, '') || 'no label';
}

/** Reads what was typed as a value of the same type as the `old` one. */
export function valueFrom(name: string, text: string, old: unknown): unknown {
  if (typeof old === 'string') return text;
  if (typeof old === 'boolean') {
    if (text === 'true' || text === 'false') return text === 'true';
    throw invalidArgument(name, 'true or false', `"${text}"`);
  }
  const number = Number(text.trim().replace(/^#/, '0x') || NaN);
  if (Number.isFinite(number)) return number;
  throw invalidArgument(name, 'a finite number', `"${text}"`);
}
