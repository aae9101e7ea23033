import type { SpriteView, System } from 'mortise';
import { mat4 } from 'wgpu-matrix';
import { FIELD } from '../field.js';
import type { Viewport } from './viewport.js';

/** Points the scene's `SpriteView` at the field. Every pass of the game draws through that view. */
export class Camera implements System {
  private readonly transform = mat4.identity();

  constructor(
    private readonly viewport: Viewport,
    private readonly view: SpriteView,
  ) {}

  beforeDraw(): void {
    const { transform, view } = this;
    const { area } = this.viewport;
    mat4.translation([area.x, area.y, 0], transform);
    mat4.scale(transform, [area.width / FIELD.width, area.height / FIELD.height, 1], transform);
    view.transform = transform;
    view.scissor = area;
  }
}
