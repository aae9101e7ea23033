import type { Rectangle, Surface } from 'mortise';
import { FIELD, type Point } from '../field.js';

/** Where the field is on the surface: as large as fits, in the middle, on whole pixels. */
export class Viewport {
  constructor(private readonly surface: Pick<Surface, 'width' | 'height'>) {}

  get area(): Rectangle {
    const { surface } = this;
    const scale = Math.min(surface.width / FIELD.width, surface.height / FIELD.height);
    // Never empty, so that a hidden canvas cannot bring a division by zero into the game.
    const width = Math.max(Math.round(FIELD.width * scale), 1);
    const height = Math.max(Math.round(FIELD.height * scale), 1);
    const x = Math.floor((surface.width - width) / 2);
    const y = Math.floor((surface.height - height) / 2);
    return { x, y, width, height };
  }

  /** From the surface's pixels to the field's units. */
  toField(pixel: Point): Point {
    const { x, y, width, height } = this.area;
    return {
      x: ((pixel.x - x) / width) * FIELD.width,
      y: ((pixel.y - y) / height) * FIELD.height,
    };
  }
}
