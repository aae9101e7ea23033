import type { Input, Scenes, System, Timers } from 'mortise';

/** So that a player who is still hammering the fire key gets to see the screen. */
const DEAF_SECONDS = 0.5;

/** Starts a game from the title or the game-over screen. */
export class StartKey implements System {
  private listening = false;

  constructor(
    private readonly input: Input,
    private readonly scenes: Scenes,
    timers: Timers,
  ) {
    timers.after(DEAF_SECONDS, () => (this.listening = true));
  }

  update(): void {
    const { input } = this;
    const fired = this.listening && input.pressed('fire');
    if (fired || input.pressed('start')) void this.scenes.switchTo('play');
  }
}
