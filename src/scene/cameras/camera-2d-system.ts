import type { SpriteView } from '../../interfaces/sprite-batch.js';
import type { System } from '../../interfaces/system.js';
import type { Camera2D } from './camera-2d.js';

/** Hands a camera's view to the scene's sprite batch. */
export class Camera2DSystem implements System {
  /** Last, after every system that may move the camera. */
  readonly order = Number.MAX_SAFE_INTEGER;
  /** The scene's own sampler, while the camera's stands in for it. */
  #displaced: Pick<SpriteView, 'sampler'> | undefined;

  constructor(
    private readonly camera: Camera2D,
    private readonly view: SpriteView,
  ) {}

  beforeDraw(): void {
    const { camera, view } = this;
    view.transform = camera.transform;
    view.scissor = camera.scissor;
    if (camera.sampler) {
      this.#displaced ??= { sampler: view.sampler };
      view.sampler = camera.sampler;
    } else if (this.#displaced) {
      view.sampler = this.#displaced.sampler;
      this.#displaced = undefined;
    }
  }
}
