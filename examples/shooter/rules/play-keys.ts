import type { Clock, Input, Scenes, System } from 'mortise';

/** Pauses, resumes and restarts a game. */
export class PlayKeys implements System {
  constructor(
    private readonly input: Input,
    private readonly clock: Clock,
    private readonly scenes: Scenes,
  ) {}

  update(): void {
    const { input } = this;
    if (input.pressed('restart')) void this.scenes.switchTo('play');
    else if (input.pressed('pause') || input.touches.length > 1 || !input.focused) {
      this.clock.paused = true;
    }
  }

  pausedUpdate(): void {
    const { input } = this;
    const restart = input.pressed('restart');
    if (restart) void this.scenes.switchTo('play');
    if (restart || input.pressed('pause') || input.pressed('fire')) this.clock.paused = false;
  }
}
