import type { Input, Scenes, System, Timers } from 'mortise';
import type { Menu } from './menu.js';

/** So that a player who is still hammering the fire key gets to see the screen. */
const DEAF_SECONDS = 0.5;

/** Works the menu of the title or the game-over screen. */
export class MenuKeys implements System {
  private listening = false;

  constructor(
    private readonly input: Input,
    private readonly scenes: Scenes,
    private readonly menu: Menu,
    timers: Timers,
  ) {
    timers.after(DEAF_SECONDS, () => (this.listening = true));
  }

  update(): void {
    const { input } = this;
    if (input.pressed('start')) void this.scenes.switchTo('play');
    else if (this.listening || input.pressed('Enter') || !input.pressed('fire')) this.menu.update();
  }
}
