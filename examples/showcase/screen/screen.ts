import type { Surface } from 'mortise';

/** The surface in units that grow with it, so that one layout fits a phone and a wall. */
export class Screen {
  constructor(private readonly surface: Pick<Surface, 'width' | 'height'>) {}

  /** Pixels to a unit. The screen is never less than 480 units wide or 540 high. */
  get scale(): number {
    return Math.min(this.surface.width / 480, this.surface.height / 540) || 1;
  }

  get width(): number {
    return this.surface.width / this.scale;
  }

  get height(): number {
    return this.surface.height / this.scale;
  }
}
