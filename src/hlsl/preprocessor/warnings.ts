import type { Diagnostic } from '../compiled-effect.js';
import { diagnosticAt } from '../diagnostics.js';
import type { Place } from '../place.js';

const MOST_WARNINGS = 100;

/** Keeps only the first warnings, since each costs a search of its file for the line. */
export class Warnings {
  readonly list: Diagnostic[] = [];

  add(place: Place, message: string): void {
    if (this.list.length < MOST_WARNINGS) this.list.push(diagnosticAt(place, message));
  }
}
