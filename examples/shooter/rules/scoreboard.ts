const FIRST_LIVES = 3;
export const MOST_LIVES = 5;

/** The state of a game. It outlives the scenes, so that the game-over screen can show it. */
export class Scoreboard {
  score = 0;
  best = 0;
  lives = FIRST_LIVES;
  wave = 0;
  /** Where the next game starts. */
  firstWave = 1;

  newGame(): void {
    this.score = 0;
    this.wave = this.firstWave - 1;
    this.lives = FIRST_LIVES;
  }

  award(points: number): void {
    this.score += points;
    this.best = Math.max(this.best, this.score);
  }
}
