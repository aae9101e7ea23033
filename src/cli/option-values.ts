import { UsageError, type Arguments } from './command.js';

export function textOption(options: Arguments['options'], name: string): string | undefined {
  const value = options[name];
  return typeof value === 'string' ? value : undefined;
}

/** @param rule Says what `allows` does, as in "a number above 0". */
export function numberOption(
  options: Arguments['options'],
  name: string,
  rule: string,
  allows: (value: number) => boolean = () => true,
): number | undefined {
  const text = textOption(options, name);
  if (text === undefined) return undefined;
  const value = Number(text);
  if (text.trim() && Number.isFinite(value) && allows(value)) return value;
  throw wrongValue(name, rule, text);
}

export function wrongValue(name: string, rule: string, text: string): UsageError {
  return new UsageError(`--${name} must be ${rule}, not "${text}".`);
}
