import type { RenderPass, SpriteBatch, SpriteView } from 'mortise';
import type { Art } from '../art.js';
import { FIELD } from '../field.js';
import type { StarField } from './star-field.js';

export class Backdrop implements RenderPass {
  readonly order = -1;

  constructor(
    private readonly batch: SpriteBatch,
    private readonly view: SpriteView,
    private readonly art: Art,
    private readonly stars: StarField,
  ) {}

  draw(): void {
    const { batch, art } = this;
    // On its own, the one large quad needs no blending and no choice of texture.
    batch.begin({ ...this.view, blend: 'opaque' });
    batch.draw(art.nebula, FIELD);
    batch.end();

    batch.begin(this.view);
    this.stars.forEach((star) => batch.draw(art.spark, star));
    batch.end();
  }
}
