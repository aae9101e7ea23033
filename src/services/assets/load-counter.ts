import type { AssetProgress } from '../../interfaces/assets.js';

/** One file's share of the progress. */
export interface LoadShare {
  fraction: number;
}

export class LoadCounter implements AssetProgress {
  started = 0;
  readonly #running = new Set<LoadShare>();

  get finished(): number {
    return this.started - this.#running.size;
  }

  get fraction(): number {
    let sum = this.finished;
    for (const { fraction } of this.#running) sum += fraction;
    return this.started > 0 ? sum / this.started : 1;
  }

  begin(): LoadShare {
    this.started = this.#running.size > 0 ? this.started + 1 : 1;
    const share = { fraction: 0 };
    this.#running.add(share);
    return share;
  }

  end(share: LoadShare): void {
    this.#running.delete(share);
  }
}
