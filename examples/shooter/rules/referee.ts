import type { Scenes, System, Timer, Timers } from 'mortise';
import type { Waves } from '../enemies/waves.js';
import type { Scoreboard } from './scoreboard.js';

const SECONDS_BETWEEN_WAVES = 1.4;
const SECONDS_TO_GAME_OVER = 1.6;

/** Calls each wave when the last is cleared, and ends the game when the lives run out. */
export class Referee implements System {
  private nextWave: Timer | undefined;
  private ending: Timer | undefined;

  constructor(
    private readonly timers: Timers,
    private readonly scenes: Scenes,
    private readonly scoreboard: Scoreboard,
    private readonly waves: Waves,
  ) {}

  get betweenWaves(): boolean {
    return this.nextWave?.active ?? false;
  }

  update(): void {
    const { timers, scoreboard, waves } = this;
    if (scoreboard.lives === 0) {
      this.ending ??= timers.after(
        SECONDS_TO_GAME_OVER,
        () => void this.scenes.switchTo('game-over'),
      );
    } else if (waves.cleared && !this.betweenWaves) {
      scoreboard.wave++;
      this.nextWave = timers.after(SECONDS_BETWEEN_WAVES, () => waves.launch(scoreboard.wave));
    }
  }
}
