import { MortiseError } from '../errors/mortise-error.js';

/** One mistake in a game's wiring. */
export interface WiringFault {
  readonly kind: 'missing' | 'cycle' | 'duplicate' | 'nothing-to-override' | 'lifetime';
  /** Token names, from the outermost dependent to the one at fault. */
  readonly path: readonly string[];
  readonly message: string;
}

/** Every wiring fault of a game, thrown by `createEngine` before it makes anything. */
export class WiringError extends MortiseError {
  override readonly name = 'WiringError';

  constructor(readonly faults: readonly WiringFault[]) {
    const lines = faults.map(({ path, message }) => `\n- ${path.join(' → ')}: ${message}`);
    super('wiring', `The wiring has ${faults.length} fault(s):${lines.join('')}`);
  }
}
