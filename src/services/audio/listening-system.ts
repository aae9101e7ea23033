import type { Entity } from '../../interfaces/entity.js';
import type { Surface } from '../../interfaces/surface.js';
import type { System } from '../../interfaces/system.js';
import type { Query, World } from '../../interfaces/world.js';
import type { Ears } from './placement.js';
import type { VoicePool } from './voice-pool.js';
import type { Camera2D } from '../../scene/cameras/camera-2d.js';
import { Camera } from '../../scene/cameras/camera.js';
import { SoundListener } from './sound-listener.js';

/** Finds where the scene is heard from, and then brings the voices up to date. */
export class ListeningSystem implements System {
  /** Last, after every system that may move something. */
  readonly order = Number.MAX_SAFE_INTEGER;
  readonly #cameras: Query<[Camera]>;
  readonly #listeners: Query<[SoundListener]>;
  readonly #matrix = new Float32Array(16);
  readonly #ears: Ears;
  #eye: Entity | undefined;
  #eyeHasTarget = false;

  constructor(
    world: World,
    private readonly pool: VoicePool,
    private readonly surface: Surface,
    private readonly cameras2D: readonly Camera2D[],
  ) {
    this.#cameras = world.query(Camera);
    this.#listeners = world.query(SoundListener);
    this.#ears = pool.moment.ears;
  }

  beforeDraw(): void {
    this.#eye = undefined;
    this.#cameras.forEach(this.#consider);
    this.#listen(this.#eye);
    this.pool.endFrame();
  }

  readonly #consider = (entity: Entity, { enabled, target }: Camera): void => {
    if (!enabled || (this.#eye && (target || !this.#eyeHasTarget))) return;
    this.#eye = entity;
    this.#eyeHasTarget = target !== undefined;
  };

  #listen(eye: Entity | undefined): void {
    this.#ears.flat = !eye;
    if (eye) this.#listenAt(eye, true);
    else this.#listenToView();
    const listener = this.#listeners.first;
    if (listener) this.#listenAt(listener, listener.get(SoundListener).turns);
  }

  #listenAt(entity: Entity, turns: boolean): void {
    const ears = this.#ears;
    const matrix = entity.getWorldMatrix(this.#matrix);
    ears.x = matrix[12];
    ears.y = matrix[13];
    ears.z = matrix[14];
    if (!turns) return;
    const scale = Math.sqrt(matrix[0] ** 2 + matrix[1] ** 2 + matrix[2] ** 2);
    ears.rightX = matrix[0] / scale;
    ears.rightY = matrix[1] / scale;
    ears.rightZ = matrix[2] / scale;
  }

  #listenToView(): void {
    const ears = this.#ears;
    const camera = this.cameras2D.at(-1);
    const { width, height } = camera?.scissor ?? this.surface;
    let zoom = 1;
    ears.x = width / 2;
    ears.y = height / 2;
    ears.rightX = 1;
    ears.rightY = ears.rightZ = 0;
    if (camera) {
      const { transform, position } = camera;
      zoom = Math.sqrt(transform[0] ** 2 + transform[4] ** 2);
      ears.x = position.x;
      ears.y = position.y;
      ears.rightX = transform[0] / zoom;
      ears.rightY = transform[4] / zoom;
    }
    ears.halfWidth = width / 2 / zoom;
    ears.halfDiagonal = Math.sqrt(width * width + height * height) / 2 / zoom;
  }
}
