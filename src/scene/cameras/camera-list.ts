import type { Entity } from '../../interfaces/entity.js';
import type { Query, World } from '../../interfaces/world.js';
import { Camera } from './camera.js';

/** A scene's enabled cameras, in drawing order. The arrays hold good until the next `gather`. */
export class CameraList {
  readonly entities: Entity[] = [];
  readonly cameras: Camera[] = [];
  readonly #query: Query<[Camera]>;
  #count = 0;

  constructor(world: World) {
    this.#query = world.query(Camera);
  }

  /** Whether there is any camera, enabled or not. */
  get any(): boolean {
    return this.#query.size > 0;
  }

  gather(): this {
    this.#count = 0;
    this.#query.forEach(this.#insert);
    this.entities.length = this.cameras.length = this.#count;
    return this;
  }

  readonly #insert = (entity: Entity, camera: Camera): void => {
    if (!camera.enabled) return;
    const { entities, cameras } = this;
    let at = this.#count++;
    for (; at > 0 && comesBefore(camera, cameras[at - 1]); at--) {
      entities[at] = entities[at - 1];
      cameras[at] = cameras[at - 1];
    }
    entities[at] = entity;
    cameras[at] = camera;
  };
}

function comesBefore(a: Camera, b: Camera): boolean {
  return !a.target === !b.target ? a.order < b.order : !b.target;
}
