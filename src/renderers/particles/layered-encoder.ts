import type { BatchState } from '../sprites/batch-state.js';
import { SpriteEncoder } from '../sprites/sprite-encoder.js';
import { DEPTH_WORD, DETAILED, SPRITE_WORDS, STYLE_WORD } from '../sprites/sprite-layout.js';

/** Draws of another kind, which take their turns among a batch's sprites. */
export interface Layers {
  /** From back to front. The first `count` are in use. */
  readonly depths: Float32Array;
  readonly count: number;
  drawLayer(index: number, batch: BatchState): void;
}

/**
 * Breaks a batch where a layer lies. It stands in for the plain encoder, which leaves the batch's hot
 * calls as they are, and adds nothing to games without particles.
 */
export class LayeredEncoder extends SpriteEncoder {
  /** For the batch that is open. Unless that is sorted back to front, they go on top. */
  layers: Layers | undefined;

  override flush(): void {
    const { layers, poses, state } = this;
    const end = poses.used;
    this.layers = undefined;
    try {
      for (let index = 0; layers && index < layers.count; index++) {
        poses.used = state.sort === 'backToFront' ? this.#firstBefore(layers, index, end) : end;
        super.flush();
        layers.drawLayer(index, state);
      }
    } finally {
      poses.used = end;
    }
    super.flush();
  }

  override endBatch(): void {
    this.layers = undefined;
    super.endBatch();
  }

  /** The offset of the first sprite that is in front of a layer. */
  #firstBefore({ depths }: Layers, index: number, end: number): number {
    const { poses, details, start } = this;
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
