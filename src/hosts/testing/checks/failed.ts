import { MortiseError } from '../../../errors/mortise-error.js';

const MOST_LINES = 20;

/** What every check throws. A long list of `details` is cut short. */
export function failed(summary: string, details: readonly string[] = []): MortiseError {
  const lines = details.slice(0, MOST_LINES);
  if (details.length > MOST_LINES) lines.push(`and ${details.length - MOST_LINES} more`);
  return new MortiseError('expectation-failed', [summary, ...lines].join('\n- '));
}
