import type { Camera2D, Surface, System } from 'mortise';

/** The game is played in these units, from the top left, whatever the size of the screen. */
export const FIELD = { width: 800, height: 600 };

export class FitField implements System {
  constructor(
    private readonly camera: Camera2D,
    private readonly surface: Surface,
  ) {
    camera.position = { x: FIELD.width / 2, y: FIELD.height / 2 };
    surface.background = { color: 0x10142a };
  }

  update(): void {
    const { width, height } = this.surface;
    this.camera.zoom = Math.min(width / FIELD.width, height / FIELD.height);
  }
}
