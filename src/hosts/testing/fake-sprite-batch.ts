import { batchMisuse } from '../../renderers/sprites/batch-misuse.js';
import type { BatchOptions, SpriteBatch, SpriteOptions } from '../../interfaces/sprite-batch.js';
import type { Texture } from '../../interfaces/texture.js';
import { snapshotOf } from './snapshot-of.js';

/** One call of `draw`: its options as they were then, its texture, and its batch's options. */
export interface RecordedSprite extends SpriteOptions {
  readonly texture: Texture;
  readonly batch: BatchOptions;
}

/**
 * A `SpriteBatch` that only remembers, in call order. It needs no engine and no device.
 *
 * @example
 * const batch = new FakeSpriteBatch();
 * new Hud(batch, { heart: fakeTexture('heart') }, { lives: 3 }).draw();
 * expect(batch.draws).toHaveLength(3);
 */
export class FakeSpriteBatch implements SpriteBatch {
  draws: RecordedSprite[] = [];
  private open: BatchOptions | undefined;

  begin(options: BatchOptions = {}): void {
    if (this.open) throw batchMisuse('begin');
    this.open = { ...options };
  }

  draw(texture: Texture, options: SpriteOptions = {}): void {
    if (!this.open) throw batchMisuse('draw');
    this.draws.push({ ...snapshotOf(options), texture, batch: this.open });
  }

  end(): void {
    if (!this.open) throw batchMisuse('end');
    this.open = undefined;
  }

  /** Forgets the draws so far. */
  clear(): void {
    this.draws = [];
  }
}
