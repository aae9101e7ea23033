import type { MortiseError } from '../errors/mortise-error.js';
import { token } from '../wiring/token.js';

/**
 * Decides what happens when a script, system, timer or render pass throws. By default the first
 * failure of each is logged, and the frame goes on. A policy that throws ends the frame, and the
 * error comes out of `engine.step`.
 */
export interface FailurePolicy {
  /** @param error Names the culprit and its entity; its `cause` is what was thrown. */
  handle(error: MortiseError, culprit: object): void;
}

export const FailurePolicy = token<FailurePolicy>('FailurePolicy');
