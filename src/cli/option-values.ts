import { UsageError, type Arguments } from './command.js';

export function textOption(options: Arguments['options'], name: string): string | undefined {
  const value = options[name];
  return typeof value === 'string' ? value : undefined;
}

export function listOption(options: Arguments['options'], name: string): string[] {
  return [options[name]].flat().filter((value) => typeof value === 'string');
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

export function wholeOption(
  options: Arguments['options'],
  name: string,
  least: number,
  most = Infinity,
): number | undefined {
  const rule =
    most < Infinity
      ? `a whole number from ${least} to ${most}`
      : `a whole number, ${least} or more`;
  return numberOption(
    options,
    name,
    rule,
    (value) => Number.isInteger(value) && value >= least && value <= most,
  );
}

export function choiceOption<Choice extends string>(
  options: Arguments['options'],
  name: string,
  choices: readonly Choice[],
): Choice | undefined {
  const text = textOption(options, name);
  if (text === undefined) return undefined;
  const choice = choices.find((one) => one === text);
  if (choice) return choice;
  throw wrongValue(name, listed(choices), text);
}

/** True for the flag `yes`, false for the flag `no`, and undefined for neither. */
export function eitherOption(
  options: Arguments['options'],
  yes: string,
  no: string,
): boolean | undefined {
  if (options[yes] && options[no]) {
    throw new UsageError(`--${yes} and --${no} cannot be used together.`);
  }
  return options[yes] || options[no] ? !!options[yes] : undefined;
}

/** As in "a, b or c". */
export function listed(words: readonly string[]): string {
  return words.join(', ').replace(/, (?!.*, )/, ' or ');
}

export function wrongValue(name: string, rule: string, text: string): UsageError {
  return new UsageError(`--${name} must be ${rule}, not "${text}".`);
}
