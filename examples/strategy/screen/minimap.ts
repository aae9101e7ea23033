import { Camera2D } from 'mortise';
import type { Rectangle, Surface, TileMap } from 'mortise';

/** In CSS pixels. */
const WIDTH = 210;
const MARGIN = 14;

/** A second camera, which sees the whole island in the bottom right corner of the screen. */
export class Minimap {
  readonly camera: Camera2D;
  readonly bounds: Rectangle;
  readonly dispose: () => void;

  constructor(
    private readonly surface: Surface,
    { bounds }: TileMap,
  ) {
    this.bounds = bounds;
    this.camera = new Camera2D(surface, { bounds });
    this.dispose = surface.resized.subscribe(() => this.fit());
    this.fit();
  }

  private fit(): void {
    const { camera, bounds } = this;
    const { width, height, pixelRatio } = this.surface;
    if (width === 0 || height === 0) return;
    const margin = Math.min(MARGIN * pixelRatio, width / 10, height / 10);
    camera.zoom = Math.min(
      Math.min(WIDTH * pixelRatio, width * 0.36) / bounds.width,
      (height * 0.3) / bounds.height,
    );
    const across = (bounds.width * camera.zoom) / width;
    const down = (bounds.height * camera.zoom) / height;
    camera.viewport = {
      x: 1 - across - margin / width,
      y: 1 - down - margin / height,
      width: across,
      height: down,
    };
  }
}
