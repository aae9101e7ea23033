import type { Clock, Frame, RenderPass, SpriteBatch, Texture } from 'mortise';
import { RAINBOW } from './rainbow.js';
import type { Swarm } from './swarm.js';

const TEXTURE_SIZE = 32;
/** How many times over the quads would cover the surface. Sprites shrink as they multiply. */
const COVERAGE = 1.6;

/** One ordinary `draw` call for each sprite, with the textures interleaved. */
export class SwarmPass implements RenderPass {
  // One object serves every call, so a frame makes no garbage.
  private readonly options = {
    x: 0,
    y: 0,
    rotation: 0,
    scale: 1,
    tint: 0,
    originX: TEXTURE_SIZE / 2,
    originY: TEXTURE_SIZE / 2,
  };

  constructor(
    private readonly batch: SpriteBatch,
    private readonly clock: Clock,
    private readonly swarm: Swarm,
    private readonly textures: readonly Texture[],
  ) {}

  draw({ target: { width, height } }: Frame): void {
    const { batch, options, textures } = this;
    const { x, y, spin, count } = this.swarm;
    const { time } = this.clock;
    const scale = Math.sqrt((COVERAGE * width * height) / count) / TEXTURE_SIZE;
    batch.begin();
    for (let at = 0; at < count; at++) {
      options.x = x[at] * width;
      options.y = y[at] * height;
      options.rotation = spin[at] * time;
      options.scale = scale * (0.5 + (at % 7) / 7);
      options.tint = RAINBOW[(x[at] * 150 + y[at] * 70 + time * 12 + (at % 23)) & 0xff];
      batch.draw(textures[at % textures.length], options);
    }
    batch.end();
  }
}
