import { messageOf, MortiseError } from '../errors/mortise-error.js';

/** What must be undone when a lifetime ends. */
export class DisposalStack {
  readonly #entries: { name: string; undo: () => unknown }[] = [];

  push(name: string, undo: () => unknown): void {
    this.#entries.push({ name, undo });
  }

  /** Takes on `service` if it has a `dispose` method. */
  adopt(name: string, service: unknown): void {
    const { dispose } = (service ?? {}) as { dispose?: unknown };
    if (typeof dispose === 'function') this.push(name, () => dispose.call(service));
  }

  /** Runs `work`, and if that fails, undoes everything. The failure thrown is the first one. */
  async orDispose(work: () => Promise<void>): Promise<void> {
    try {
      await work();
    } catch (error) {
      await this.dispose().catch((also: unknown) => {
        if (error instanceof Error) error.message += `\nThen ${messageOf(also)}`;
      });
      throw error;
    }
  }

  /**
   * Undoes everything, last first, whatever fails on the way. It yields only to a step that returns
   * a promise, so without one all is done by the time it returns.
   */
  async dispose(): Promise<void> {
    const errors: unknown[] = [];
    const lines: string[] = [];
    for (let entry = this.#entries.pop(); entry; entry = this.#entries.pop()) {
      try {
        const result = entry.undo();
        if (result instanceof Promise) await result;
      } catch (error) {
        errors.push(error);
        lines.push(`${entry.name} failed to dispose: ${messageOf(error)}`);
      }
    }
    if (errors.length > 0) {
      throw new MortiseError('dispose-failed', lines.join('\n'), {
        cause: new AggregateError(errors),
      });
    }
  }
}
