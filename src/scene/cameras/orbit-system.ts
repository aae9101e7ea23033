import type { Entity } from '../../interfaces/entity.js';
import type { Input } from '../../interfaces/input.js';
import type { Surface } from '../../interfaces/surface.js';
import type { System } from '../../interfaces/system.js';
import type { Query, World } from '../../interfaces/world.js';
import { Camera } from './camera.js';
import { OrbitController } from './orbit-controller.js';
import { isInUse, PointerGrip } from './pointer-grip.js';
import { looksAlongZ, YawPitch } from './yaw-pitch.js';

/** The distance grows by e for this many CSS pixels of scrolling. */
const SCROLL_PER_E = 800;

export class OrbitSystem implements System {
  readonly #orbits: Query<[OrbitController]>;
  readonly #grip: PointerGrip;
  readonly #heading = new YawPitch();
  /** Two fingers: how far apart they are and where their middle is, and how that has changed. */
  readonly #pinch = { span: NaN, x: NaN, y: NaN, zoom: NaN, deltaX: NaN, deltaY: NaN };

  constructor(
    world: World,
    private readonly input: Input,
    private readonly surface: Surface,
  ) {
    this.#orbits = world.query(OrbitController);
    this.#grip = new PointerGrip(input, surface);
  }

  update(): void {
    this.#grip.follow();
    this.#followPinch();
    this.#orbits.forEach(this.#steer);
  }

  pausedUpdate(): void {
    this.update();
  }

  /** Also after the updates, so that whatever a script has set shows in this very frame. */
  beforeDraw(): void {
    this.#orbits.forEach(this.#place);
  }

  #followPinch(): void {
    const pinch = this.#pinch;
    const { touches } = this.input;
    if (touches.length < 2) {
      pinch.span = pinch.zoom = NaN;
      return;
    }
    const [a, b] = touches;
    const span = Math.max(Math.hypot(a.x - b.x, a.y - b.y), 1);
    pinch.zoom = pinch.span / span;
    pinch.deltaX = (a.x + b.x) / 2 - pinch.x;
    pinch.deltaY = (a.y + b.y) / 2 - pinch.y;
    Object.assign(pinch, { span, x: (a.x + b.x) / 2, y: (a.y + b.y) / 2 });
  }

  readonly #steer = (entity: Entity, orbit: OrbitController): void => {
    const grip = this.#grip;
    const { pointer, touches } = this.input;
    const pans = grip.holds(orbit.panButton);
    const turns = grip.holds(orbit.turnButton) || (grip.holds('Touch') && touches.length === 1);
    if (isInUse(entity, orbit) && grip.isOn(entity)) {
      if (this.#pinch.zoom > 0) {
        this.#zoom(entity, orbit, this.#pinch.zoom);
        this.#pan(entity, orbit, this.#pinch);
      } else if (grip.dragging && pans) this.#pan(entity, orbit, pointer);
      else if (grip.dragging && turns) {
        // A drag of the surface's height is half a turn.
        const perPixel = Math.PI / Math.max(this.surface.height, 1);
        orbit.yaw -= pointer.deltaX * (looksAlongZ(entity) ? -perPixel : perPixel);
        orbit.pitch += pointer.deltaY * perPixel;
      }
      if (pointer.wheelY) this.#zoom(entity, orbit, Math.exp(pointer.wheelY / SCROLL_PER_E));
    }
    this.#place(entity, orbit);
  };

  /** Distance does nothing to an orthographic view, so there the view itself is scaled. */
  #zoom(entity: Entity, orbit: OrbitController, factor: number): void {
    const distance = clamp(orbit.distance * factor, orbit.minDistance, orbit.maxDistance);
    const camera = entity.find(Camera);
    if (camera?.projection === 'orthographic') camera.height *= distance / orbit.distance;
    orbit.distance = distance;
  }

  /** What is at the target's distance stays under the pointer. */
  #pan(entity: Entity, orbit: OrbitController, drag: { deltaX: number; deltaY: number }): void {
    const camera = entity.find(Camera);
    const spread = 2 * Math.tan((camera?.fovY ?? 1) / 2) * orbit.distance;
    const height = camera?.projection === 'orthographic' ? camera.height : spread;
    const perPixel = height / Math.max(this.surface.height * (camera?.viewport.height ?? 1), 1);
    this.#place(entity, orbit);
    const { axes } = this.#heading;
    for (let axis = 0; axis < 3; axis++) {
      orbit.target[axis] += (axes[3 + axis] * drag.deltaY - axes[axis] * drag.deltaX) * perPixel;
    }
  }

  readonly #place = (entity: Entity, orbit: OrbitController): void => {
    const heading = this.#heading;
    const { axes } = heading;
    const { target } = orbit;
    const distance = (orbit.distance = clamp(orbit.distance, orbit.minDistance, orbit.maxDistance));
    heading.pitch = -(orbit.pitch = clamp(orbit.pitch, orbit.minPitch, orbit.maxPitch));
    heading.yaw = orbit.yaw;
    heading.turn(entity);
    entity.position.set(
      target[0] + axes[6] * distance,
      target[1] + axes[7] * distance,
      target[2] + axes[8] * distance,
    );
  };
}

function clamp(value: number, least: number, most: number): number {
  return Math.min(Math.max(value, least), most);
}
