import type { ModelClip, System } from 'mortise';
import { find } from '../page/controls.js';
import type { ClipPlayer } from './clip-player.js';

/** The clip menu, pause box and time slider. They show only for a model that has clips. */
export class ClipControls implements System {
  private readonly panel = find('.clips', HTMLElement);
  private readonly menu = find('#clip', HTMLSelectElement);
  private readonly pause = find('#paused', HTMLInputElement);
  private readonly slider = find('#time', HTMLInputElement);
  private readonly seconds = find('#seconds', HTMLElement);
  private listed: readonly ModelClip[] = [];

  constructor(private readonly player: ClipPlayer) {
    const { menu, pause, slider } = this;
    pause.checked = player.paused;
    menu.addEventListener('change', () => player.choose(menu.selectedIndex));
    pause.addEventListener('change', () => (player.paused = pause.checked));
    slider.addEventListener('input', () => {
      player.paused = pause.checked = true;
      player.time = slider.valueAsNumber * player.duration;
    });
  }

  afterDraw(): void {
    const { clips, time, duration } = this.player;
    if (clips !== this.listed) this.list(clips);
    if (clips.length === 0) return;
    this.slider.valueAsNumber = duration > 0 ? time / duration : 0;
    this.seconds.textContent = `${time.toFixed(2)} / ${duration.toFixed(2)} s`;
  }

  private list(clips: readonly ModelClip[]): void {
    this.listed = clips;
    this.panel.hidden = clips.length === 0;
    this.menu.replaceChildren(...clips.map(({ name }, at) => new Option(name || `Clip ${at}`)));
  }
}
