import type { BatchOptions, SpriteBatch, SpriteOptions } from '../../interfaces/sprite-batch.js';
import type { Texture } from '../../interfaces/texture.js';
import type { BatchState } from '../sprites/batch-state.js';
import type { SpriteEncoder } from '../sprites/sprite-encoder.js';
import { DEPTH_WORD, DETAILED, SPRITE_WORDS, STYLE_WORD } from '../sprites/sprite-layout.js';
import { SpriteSorter } from '../sprites/sprite-sorter.js';

/** Draws of another kind, which take their turns among a batch's sprites. */
export interface Layers {
  /** From back to front. The first `count` are in use. */
  readonly depths: Float32Array;
  readonly count: number;
  drawLayer(index: number, batch: BatchState): void;
}

/** The layers of the batch that is open, if it has been given some. */
export class BatchLayers {
  current: Layers | undefined;
}

/** A sprite batch that breaks where a layer lies. Games without particles never load it. */
export class LayeredBatch implements SpriteBatch {
  readonly #sorter: SpriteSorter;

  constructor(
    private readonly batch: SpriteBatch,
    private readonly encoder: SpriteEncoder,
    private readonly layers: BatchLayers,
  ) {
    this.#sorter = new SpriteSorter(encoder.poses, encoder.details, encoder.styles);
  }

  begin(options?: BatchOptions): void {
    this.batch.begin(options);
    this.layers.current = undefined;
  }

  draw(texture: Texture, options?: SpriteOptions): void {
    this.batch.draw(texture, options);
  }

  end(): void {
    const layers = this.layers.current;
    this.layers.current = undefined;
    try {
      if (layers && this.encoder.styles.open) this.#interleave(layers);
    } finally {
      this.batch.end();
    }
  }

  /** Under another sort, the layers go on top. */
  #interleave(layers: Layers): void {
    const { encoder } = this;
    const { poses, state } = encoder;
    const { sort } = state;
    const end = poses.used;
    if (sort !== 'deferred' && sort !== 'immediate') this.#sorter.sort(encoder.start, sort);
    state.sort = 'deferred';
    try {
      for (let index = 0; index < layers.count; index++) {
        poses.used = sort === 'backToFront' ? this.#firstBefore(layers, index, end) : end;
        encoder.flush();
        layers.drawLayer(index, state);
      }
    } finally {
      poses.used = end;
    }
  }

  /** The offset of the first sprite that is in front of a layer. */
  #firstBefore({ depths }: Layers, index: number, end: number): number {
    const { poses, details, start } = this.encoder;
    let low = start / SPRITE_WORDS;
    let high = end / SPRITE_WORDS;
    while (low < high) {
      const middle = (low + high) >> 1;
      const at = middle * SPRITE_WORDS;
      const depth = poses.ints[at + STYLE_WORD] & DETAILED ? details.floats[at + DEPTH_WORD] : 0;
      if (depth < depths[index]) high = middle;
      else low = middle + 1;
    }
    return low * SPRITE_WORDS;
  }
}
