import type { Logger } from '../../interfaces/logger.js';
import type { System } from '../../interfaces/system.js';
import type { CameraList } from '../../scene/cameras/camera-list.js';
import type { Guard } from '../../scene/guard.js';
import type { CameraGuest } from '../meshes/camera-guest.js';
import type { MeshPassState } from '../meshes/mesh-encoder.js';
import type { View } from '../meshes/view.js';
import { StreamDraw, type DrawPlanner } from '../streams/draw-planner.js';
import type { StreamPainter } from '../streams/stream-painter.js';
import type { Pool } from './pool.js';
import type { SceneParticles } from './scene-particles.js';

/** Draws a scene's 3D particles in each camera's pass, after its meshes. */
export class ParticleGuest implements CameraGuest {
  readonly #draw = new StreamDraw();

  constructor(
    private readonly particles: SceneParticles,
    private readonly planner: DrawPlanner,
    private readonly painter: StreamPainter,
    private readonly guard: Guard,
  ) {
    this.#draw.place();
  }

  /** Billboards run no stage and read no lights, so nothing need come before the pass. */
  plan(): boolean {
    return false;
  }

  draw(state: MeshPassState, blended: boolean): void {
    const pools = this.particles.backToFront;
    const draw = this.#draw;
    for (let at = 0; blended && at < pools.length; at++) {
      const pool = pools[at];
      if (!isShown(pool) || (pool.recipe.look.layers & state.view.layers) === 0) continue;
      if (state.busy && pool.recipe.look.values.texture === state.busy) continue;
      try {
        draw.material = pool.billboards;
        draw.source = pool.aboutToDraw();
        this.planner.plan(draw, state.view);
        this.painter.draw(draw, state);
      } catch (error) {
        this.guard.report(error, pool, 'draw');
      }
    }
  }

  async prepare(_: unknown, view: View): Promise<void> {
    const compiling = this.particles.backToFront
      .filter(isShown)
      .map(({ billboards, buffers }) =>
        this.planner.prepare(billboards, buffers?.current ?? 0, view),
      );
    await Promise.all(compiling);
  }
}

function isShown({ visible, recipe }: Pool): boolean {
  return visible && !recipe.space.flat;
}

export function cameraReminder(
  particles: SceneParticles,
  cameras: CameraList,
  logger: Logger,
): System {
  return {
    afterDraw() {
      if (cameras.any || !particles.backToFront.some(isShown)) return;
      logger.warnOnce(
        "The scene has 3D particles but no Camera, so they are not drawn. For 2D, use the particles2D module and space: '2d'.",
      );
    },
  };
}
