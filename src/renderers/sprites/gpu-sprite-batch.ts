import type { Device } from '../../interfaces/device.js';
import type { Effects } from '../../interfaces/effects.js';
import type { Frame } from '../../interfaces/frame.js';
import type { Logger } from '../../interfaces/logger.js';
import type { BatchOptions, SpriteBatch, SpriteOptions } from '../../interfaces/sprite-batch.js';
import type { Texture } from '../../interfaces/texture.js';
import { isLinear } from '../../services/gpu/formats.js';
import type { StreamBuffer } from '../stream-buffer.js';
import { batchMisuse } from './batch-misuse.js';
import { BatchState } from './batch-state.js';
import type { RegionTable } from './region-table.js';
import { SpriteEncoder } from './sprite-encoder.js';
import { FLIP_X, FLIP_Y, SPRITE_WORDS } from './sprite-layout.js';
import { SpriteSorter } from './sprite-sorter.js';

const DEFAULTS = {};

export class GpuSpriteBatch implements SpriteBatch {
  private readonly encoder: SpriteEncoder;
  private readonly sprites: StreamBuffer;
  private readonly regions: RegionTable;
  private readonly state: BatchState;
  private readonly sorter: SpriteSorter;
  private open = false;
  private immediate = false;
  /** The offset of the first record that has not been encoded. */
  private start = 0;

  constructor(
    device: Device,
    effects: Effects,
    private readonly frame: Frame,
    logger: Logger,
  ) {
    this.encoder = new SpriteEncoder(device, effects, frame);
    this.sprites = this.encoder.sprites;
    this.regions = this.encoder.regions;
    this.state = new BatchState(this.encoder.table);
    this.sorter = new SpriteSorter(this.regions);
    frame.submitting.subscribe(() => this.encoder.upload());
    frame.passDone.subscribe(() => {
      if (this.open) logger.warnOnce('A render pass began a sprite batch and never ended it.');
      this.close();
    });
  }

  begin(options: BatchOptions = DEFAULTS): void {
    if (this.open) throw batchMisuse('begin');
    const target = options.target ?? this.frame.target;
    this.encoder.rewind();
    this.state.set(target, options);
    if (options.clear) this.frame.pass(target, options.clear);
    this.regions.begin(isLinear(target.format));
    this.start = this.sprites.used;
    this.immediate = options.sort === 'immediate';
    this.open = true;
  }

  // V8 inlines this while it stays small, and then an options literal is never even allocated.
  draw(texture: Texture, options: SpriteOptions = DEFAULTS): void {
    if (!this.open) throw batchMisuse('draw');
    const { regions, sprites } = this;
    regions.select(texture, options.source, options.originX ?? 0, options.originY ?? 0);
    const at = sprites.append(SPRITE_WORDS);
    const { floats, ints } = sprites;
    const scale = options.scale ?? 1;
    floats[at] = options.x ?? 0;
    floats[at + 1] = options.y ?? 0;
    floats[at + 2] = options.rotation ?? 0;
    floats[at + 3] = options.depth ?? 0;
    floats[at + 4] = (options.width ?? regions.width) * (options.scaleX ?? scale);
    floats[at + 5] = (options.height ?? regions.height) * (options.scaleY ?? scale);
    ints[at + 6] = options.tint ?? -1;
    sprites.bytes[at * 4 + 27] = (options.alpha ?? 1) * 255;
    ints[at + 7] = regions.style | (options.flipX ? FLIP_X : 0) | (options.flipY ? FLIP_Y : 0);
    if (this.immediate) this.flush();
  }

  end(): void {
    if (!this.open) throw batchMisuse('end');
    try {
      const { sort } = this.state;
      const { ints, used } = this.sprites;
      if (sort !== 'deferred' && sort !== 'immediate')
        this.sorter.sort(ints, this.start, used, sort);
      this.flush();
    } finally {
      this.close();
    }
  }

  private flush(): void {
    const { start } = this;
    this.start = this.sprites.used;
    this.encoder.encode(start, this.state);
  }

  private close(): void {
    this.open = false;
    this.encoder.endBatch();
  }
}
