import type { Logger, Save, SaveStore, System } from 'mortise';
import type { Scoreboard } from './scoreboard.js';

export const HIGH_SCORE: Save<{ best: number }> = {
  name: 'high-score',
  version: 1,
  initial: { best: 0 },
};

/** Saves the best score as it rises. Storage that fails costs a warning, and not the game. */
export class HighScore implements System {
  private saved = 0;
  private writing = false;

  constructor(
    private readonly store: SaveStore,
    private readonly scoreboard: Scoreboard,
    private readonly logger: Logger,
  ) {}

  async load(): Promise<this> {
    try {
      this.saved = this.scoreboard.best = (await this.store.read(HIGH_SCORE)).best;
    } catch (error) {
      this.logger.warnOnce(String(error));
    }
    return this;
  }

  update(): void {
    if (this.scoreboard.best > this.saved && !this.writing) void this.save();
  }

  pausedUpdate(): void {
    this.update();
  }

  private async save(): Promise<void> {
    this.writing = true;
    this.saved = this.scoreboard.best;
    try {
      await this.store.write(HIGH_SCORE, { best: this.saved });
    } catch (error) {
      this.logger.warnOnce(String(error));
    }
    this.writing = false;
  }
}
