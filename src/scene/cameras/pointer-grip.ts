import type { Entity } from '../../interfaces/entity.js';
import type { Input } from '../../interfaces/input.js';
import type { Surface } from '../../interfaces/surface.js';
import { Camera } from './camera.js';

/** Says whose a drag or a scroll is: that of each camera in whose viewport it began. */
export class PointerGrip {
  /** Whether the drag that is under way began before this update. */
  dragging = false;
  readonly #start = { x: NaN, y: NaN };
  #wanted = false;

  constructor(
    private readonly input: Input,
    private readonly surface: Surface,
  ) {}

  /** Call at the start of each update. */
  follow(): void {
    const { pointer } = this.input;
    // The way to where a button went down is no part of the drag.
    this.dragging = this.#wanted;
    this.#wanted = false;
    if (this.dragging) return;
    this.#start.x = pointer.x;
    this.#start.y = pointer.y;
  }

  /** Whether that control is down. While any is, the grip stays where it began. */
  holds(control: string): boolean {
    const down = this.input.down(control);
    this.#wanted ||= down;
    return down;
  }

  isOn(entity: Entity): boolean {
    const camera = entity.find(Camera);
    if (!camera || camera.target) return true;
    const { x, y, width, height } = camera.viewport;
    const across = Math.min(Math.max(this.#start.x / this.surface.width, 0), 0.9999) - x;
    const down = Math.min(Math.max(this.#start.y / this.surface.height, 0), 0.9999) - y;
    return across >= 0 && across < width && down >= 0 && down < height;
  }
}

/** A controller on a disabled camera heeds no input. */
export function isInUse(entity: Entity, controller: { readonly enabled: boolean }): boolean {
  return controller.enabled && entity.find(Camera)?.enabled !== false;
}
