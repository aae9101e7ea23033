import type { MortiseError } from '../../errors/mortise-error.js';
import type { FailurePolicy } from '../../interfaces/failure-policy.js';
import type { Logger } from '../../interfaces/logger.js';

/** A script that throws usually does so sixty times a second. Once says it all. */
export class LogFirstFailure implements FailurePolicy {
  private readonly known = new WeakSet();

  constructor(private readonly logger: Logger) {}

  handle(error: MortiseError, culprit: object): void {
    if (this.known.has(culprit)) return;
    this.known.add(culprit);
    this.logger.error(error);
  }
}
