import type { Clock, Input, Scenes, System } from 'mortise';
import type { Menu } from '../menus/menu.js';

/** Pauses, resumes and restarts a game, and works its menu while it is paused. */
export class PlayKeys implements System {
  constructor(
    private readonly input: Input,
    private readonly clock: Clock,
    private readonly scenes: Scenes,
    private readonly menu: Menu,
  ) {}

  update(): void {
    const { input } = this;
    if (input.pressed('restart')) void this.scenes.switchTo('play');
    else if (input.pressed('pause') || input.touches.length > 1 || !input.focused) {
      this.clock.paused = true;
      this.menu.reset();
    }
  }

  pausedUpdate(): void {
    const { input } = this;
    const restart = input.pressed('restart');
    if (restart) void this.scenes.switchTo('play');
    if (restart || input.pressed('pause')) this.clock.paused = false;
    else this.menu.update();
  }
}
