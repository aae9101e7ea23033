import type { Query, Scenes, Surface, Timers } from 'mortise';
import type { Lotus } from './lotus.js';
import type { Ripples } from './mortise-ripples/index.js';

const SECONDS_TO_NEXT_POND = 4;

/** Every flower rings out in its own colour, and then a new pond is planted. */
export class Finale {
  constructor(
    private readonly timers: Timers,
    private readonly scenes: Scenes,
    private readonly surface: Surface,
    private readonly ripples: Ripples,
  ) {}

  play(lotuses: Query<[Lotus]>): void {
    const { pixelRatio } = this.surface;
    for (const [{ parent }, { color }] of lotuses) {
      if (!parent) continue;
      const { x, y } = parent.position;
      this.ripples.add({ x: x / pixelRatio, y: y / pixelRatio, color, strength: 1.5 });
    }
    this.timers.after(SECONDS_TO_NEXT_POND, () => void this.scenes.switchTo('pond'));
  }
}
