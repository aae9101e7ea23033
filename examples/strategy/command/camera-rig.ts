import type { Camera2D, Clock, Input, Surface, System } from 'mortise';
import type { Minimap } from '../screen/minimap.js';
import type { Gestures } from './gestures.js';

/** In CSS pixels, as the zooms are. */
const PAN_SPEED = 800;
const FIRST_ZOOM = { narrow: 0.55, wide: 0.75 };
const MOST_ZOOM = 2;

/** Pans and zooms by keys, wheel, drag, pinch and minimap. */
export class CameraRig implements System {
  private readonly middle = { x: 0, y: 0 };
  /** Between two fingers, or 0 with fewer. */
  private span = 0;

  constructor(
    private readonly camera: Camera2D,
    private readonly gestures: Gestures,
    private readonly input: Input,
    private readonly clock: Clock,
    private readonly surface: Surface,
    private readonly minimap: Minimap,
  ) {
    const { bounds } = minimap;
    camera.bounds = bounds;
    camera.position = { x: bounds.width / 2, y: bounds.height / 2 };
    const { width, pixelRatio } = surface;
    camera.zoom = FIRST_ZOOM[width / pixelRatio < 800 ? 'narrow' : 'wide'] * pixelRatio;
  }

  update(): void {
    const { camera, input, clock } = this;
    const { pointer } = input;
    const { held } = this.gestures;
    const stride = (PAN_SPEED * this.surface.pixelRatio * clock.delta) / camera.zoom;
    camera.position.x += input.axis('panX') * stride;
    camera.position.y += input.axis('panY') * stride;
    camera.zoom = this.zoomTimes(Math.exp(input.axis('zoom') * 1.5 * clock.delta));

    if (pointer.wheelY) camera.zoomAt(pointer, this.zoomTimes(Math.exp(-pointer.wheelY / 600)));
    if (held === 'pan') this.drag(pointer.deltaX, pointer.deltaY);
    if (held === 'minimap') this.minimap.camera.screenToWorld(pointer, camera.position);
    if (input.touches.length > 1) this.pinch();
    else this.span = 0;
  }

  private pinch(): void {
    const { middle } = this;
    const [one, other] = this.input.touches;
    const span = Math.hypot(one.x - other.x, one.y - other.y);
    const [x, y] = [(one.x + other.x) / 2, (one.y + other.y) / 2];
    if (this.span > 0) {
      this.camera.zoomAt(middle, this.zoomTimes(span / this.span));
      this.drag(x - middle.x, y - middle.y);
    }
    middle.x = x;
    middle.y = y;
    this.span = span;
  }

  private drag(right: number, down: number): void {
    const { position, zoom } = this.camera;
    position.x -= right / zoom;
    position.y -= down / zoom;
  }

  /** Never so far out that the map fails to fill the screen. */
  private zoomTimes(factor: number): number {
    const { width, height, pixelRatio } = this.surface;
    const { bounds } = this.minimap;
    const least = Math.max(width / bounds.width, height / bounds.height);
    return Math.max(Math.min(this.camera.zoom * factor, MOST_ZOOM * pixelRatio), least);
  }
}
