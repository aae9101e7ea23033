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
  const detail = [label, own, length, size].find((one) => /string|number/.test(typeof one));
  if (detail === undefined) return className(value);
  return `${className(value)} (${detail as string})`.replace(/^Object \((.*)\)$/, '$1');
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
