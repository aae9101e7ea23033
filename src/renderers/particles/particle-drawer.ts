import type { DrawTarget } from '../../interfaces/draw-target.js';
import type { Drawer } from '../../interfaces/drawer.js';
import type { Rectangle, SpriteView } from '../../interfaces/sprite-batch.js';
import type { Streams } from '../../interfaces/streams.js';
import { grown } from '../../math/grown.js';
import type { Guard } from '../../scene/guard.js';
import type { BatchState } from '../sprites/batch-state.js';
import type { LayeredEncoder, Layers } from './layered-encoder.js';
import type { Pool } from './pool.js';
import type { SceneParticles } from './scene-particles.js';

/** Draws a scene's 2D particles as layers of its sprite batch, and so through its camera. */
export class ParticleDrawer implements Drawer, Layers {
  depths = new Float32Array(8);
  count = 0;
  readonly #pools: Pool[] = [];
  readonly #options = {
    target: undefined as DrawTarget | undefined,
    viewport: undefined as Rectangle | undefined,
    view: undefined as SpriteView['transform'],
    projection: new Float32Array(16),
  };

  constructor(
    private readonly particles: SceneParticles,
    private readonly encoder: LayeredEncoder,
    private readonly view: SpriteView,
    private readonly streams: Streams,
    private readonly guard: Guard,
  ) {}

  draw(): void {
    const pools = this.particles.backToFront;
    if (pools.length > this.depths.length) this.depths = grown(this.depths, pools.length * 2);
    this.count = 0;
    for (let at = 0; at < pools.length; at++) {
      const { visible, recipe } = pools[at];
      if (!visible || !recipe.space.flat) continue;
      this.depths[this.count] = recipe.look.depth;
      this.#pools[this.count++] = pools[at];
    }
    if (this.count > 0) this.encoder.layers = this;
  }

  drawLayer(index: number, { target, scissor, sampler }: BatchState): void {
    if (scissor.width <= 0 || scissor.height <= 0) return;
    const pool = this.#pools[index];
    const options = this.#options;
    options.target = target;
    options.view = this.view.transform;
    // The scissor becomes a viewport, whose pixels are made to be the target's.
    options.viewport = scissor;
    const { projection } = options;
    projection[0] = 2 / scissor.width;
    projection[5] = -2 / scissor.height;
    projection[12] = -1 - scissor.x * projection[0];
    projection[13] = 1 - scissor.y * projection[5];
    projection[15] = 1;
    try {
      pool.billboards.set('textureSampler', pool.recipe.look.sampler ?? sampler);
      this.streams.drawAuto(pool.billboards, pool.aboutToDraw(), options);
    } catch (error) {
      this.guard.report(error, pool, 'draw');
    }
  }
}
