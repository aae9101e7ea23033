import { invalidArgument } from '../../errors/mortise-error.js';

/** Catches the likes of `wrap: 'clamp'`, which would count as true. */
export function checkFlags(flags: Record<string, unknown>): void {
  for (const [name, value] of Object.entries(flags)) {
    if (typeof value === 'boolean') continue;
    throw invalidArgument(`The option ${name}`, 'true or false', value);
  }
}
