import { invalidArgument } from './mortise-error.js';

/** Refuses all but a whole number from `least` to `most`. */
export function checkWhole(what: string, value: number, least: number, most = Infinity): void {
  if (Number.isInteger(value) && value >= least && value <= most) return;
  const range = most === Infinity ? `, ${least} or more` : ` from ${least} to ${most}`;
  throw invalidArgument(what, least === most ? `${least}` : `a whole number${range}`, value);
}
