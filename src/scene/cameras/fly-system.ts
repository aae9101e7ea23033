import type { Clock } from '../../interfaces/clock.js';
import type { Entity } from '../../interfaces/entity.js';
import type { Input, InputMap } from '../../interfaces/input.js';
import type { Surface } from '../../interfaces/surface.js';
import type { System } from '../../interfaces/system.js';
import type { Query, World } from '../../interfaces/world.js';
import { FlyController } from './fly-controller.js';
import { isInUse, PointerGrip } from './pointer-grip.js';
import { looksAlongZ, YawPitch } from './yaw-pitch.js';

/** Radians a second, with a stick all the way over. */
const STICK_TURN = 2.5;

export const FLY_CONTROLS: InputMap = {
  actions: { flyFast: ['ShiftLeft', 'ShiftRight', 'GamepadLeftStick'] },
  axes: {
    flyRight: {
      negative: ['KeyA', 'ArrowLeft'],
      positive: ['KeyD', 'ArrowRight'],
      analog: ['GamepadLeftX'],
    },
    flyBack: {
      negative: ['KeyW', 'ArrowUp'],
      positive: ['KeyS', 'ArrowDown'],
      analog: ['GamepadLeftY'],
    },
    flyUp: { negative: ['KeyQ', 'GamepadLeftBumper'], positive: ['KeyE', 'GamepadRightBumper'] },
    flyTurn: { analog: ['GamepadRightX'] },
    flyTilt: { analog: ['GamepadRightY'] },
  },
};

export class FlySystem implements System {
  readonly #flyers: Query<[FlyController]>;
  readonly #grip: PointerGrip;
  readonly #heading = new YawPitch();

  constructor(
    world: World,
    private readonly input: Input,
    private readonly clock: Clock,
    private readonly surface: Surface,
  ) {
    this.#flyers = world.query(FlyController);
    this.#grip = new PointerGrip(input, surface);
  }

  update(): void {
    this.#grip.follow();
    this.#flyers.forEach(this.#fly);
  }

  readonly #fly = (entity: Entity, fly: FlyController): void => {
    if (!isInUse(entity, fly)) return;
    const grip = this.#grip;
    const { input } = this;
    const { delta } = this.clock;
    const held = grip.holds('Touch') || grip.holds(fly.lookButton);
    const looking = input.pointerLocked || (held && grip.dragging && grip.isOn(entity));
    const perPixel = looking ? fly.sensitivity / this.surface.pixelRatio : 0;
    const turn = input.pointer.deltaX * perPixel + input.axis('flyTurn') * STICK_TURN * delta;
    const tilt = input.pointer.deltaY * perPixel + input.axis('flyTilt') * STICK_TURN * delta;
    const right = input.axis('flyRight');
    const up = input.axis('flyUp');
    const back = input.axis('flyBack');
    if (!(turn || tilt || right || up || back)) return;

    const heading = this.#heading;
    heading.read(entity);
    heading.yaw -= looksAlongZ(entity) ? -turn : turn;
    heading.pitch = Math.min(Math.max(heading.pitch - tilt, -Math.PI / 2), Math.PI / 2);
    heading.turn(entity);

    const { axes } = heading;
    const { position } = entity;
    const speed = input.down('flyFast') ? fly.speed * fly.boost : fly.speed;
    const step = (speed * delta) / Math.max(Math.sqrt(right * right + up * up + back * back), 1);
    position.x += (axes[0] * right + axes[6] * back) * step;
    position.y += (up + axes[7] * back) * step;
    position.z += (axes[2] * right + axes[8] * back) * step;
  };
}
