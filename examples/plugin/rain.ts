import type { Random, Surface, Timers } from 'mortise';
import type { Ripples } from './mortise-ripples/index.js';

/** Drops too faint to light a lotus, so that the pond is never quite still. */
export class Rain {
  constructor(
    timers: Timers,
    private readonly surface: Surface,
    private readonly random: Random,
    private readonly ripples: Ripples,
  ) {
    this.drop();
    timers.every(0.9, () => this.drop());
  }

  private drop(): void {
    const { width, height, pixelRatio } = this.surface;
    const x = this.random.range(0, width / pixelRatio);
    const y = this.random.range(0, height / pixelRatio);
    this.ripples.add({ x, y, color: 0x70c0ff, strength: 0.25 });
  }
}
