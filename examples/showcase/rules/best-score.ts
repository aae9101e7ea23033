import type { Logger, Save, SaveStore } from 'mortise';

export const BEST: Save<{ points: number }> = {
  name: 'last-light',
  version: 1,
  initial: { points: 0 },
};

/** The best score yet. If it cannot be read or stored, the game goes on without. */
export class BestScore {
  points = 0;

  constructor(
    private readonly store: SaveStore,
    private readonly logger: Logger,
  ) {}

  async load(): Promise<this> {
    try {
      this.points = (await this.store.read(BEST)).points;
    } catch (error) {
      this.logger.warn(`The best score was not read. ${String(error)}`);
    }
    return this;
  }

  /** Keeps a score if it is the best yet, and says whether it was. */
  offer(points: number): boolean {
    if (points <= this.points) return false;
    this.points = points;
    this.store.write(BEST, { points }).catch((error: unknown) => {
      this.logger.warn(`The best score was not saved. ${String(error)}`);
    });
    return true;
  }
}
