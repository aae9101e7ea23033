import { SpriteView } from '../interfaces/sprite-batch.js';
import { Surface } from '../interfaces/surface.js';
import { Systems } from '../interfaces/system.js';
import { Camera2DSystem } from '../scene/cameras/camera-2d-system.js';
import { Camera2D, type Camera2DOptions } from '../scene/cameras/camera-2d.js';
import { SceneCameras2D } from '../scene/cameras/scene-cameras-2d.js';
import { bind, contribute } from '../wiring/bind.js';
import type { Binding } from '../wiring/binding.js';

/**
 * Binds `Camera2D`, and draws the scene's sprites and `Drawers` through it. Among a module's
 * bindings, it gives every scene a camera of its own.
 *
 * @example
 * defineScene({ name: 'level', bindings: [...sceneCamera2D({ zoom: 3, pixelPerfect: true })] });
 */
export function sceneCamera2D(options: Camera2DOptions = {}): Binding[] {
  return [
    bind(Camera2D)
      .toResult((surface) => new Camera2D(surface, options), [Surface])
      .perScene(),
    contribute(SceneCameras2D).toAlias(Camera2D).perScene(),
    contribute(Systems).toClass(Camera2DSystem, [Camera2D, SpriteView]).perScene(),
  ];
}
