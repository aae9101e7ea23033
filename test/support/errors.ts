import { expect } from 'vitest';

/** Matches a Mortise error with this code whose message holds `text`. */
export function failure(code: string, text: string | RegExp = '') {
  const message =
    typeof text === 'string' ? expect.stringContaining(text) : expect.stringMatching(text);
  return expect.objectContaining({ code, message });
}
