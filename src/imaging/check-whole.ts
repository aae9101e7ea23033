import { invalidArgument } from '../errors/mortise-error.js';

/** Refuses all but a whole number from `least` to `most`. */
export function checkWhole(what: string, value: number, least: number, most: number): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const rule = least === most ? `${least}` : `a whole number from ${least} to ${most}`;
  throw invalidArgument(what, rule, value);
}
