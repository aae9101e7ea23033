import type { Frame } from '../../interfaces/frame.js';
import type { Logger } from '../../interfaces/logger.js';
import type { BatchOptions, SpriteBatch, SpriteOptions } from '../../interfaces/sprite-batch.js';
import type { Texture } from '../../interfaces/texture.js';
import { isLinear } from '../../imaging/is-linear.js';
import type { StreamBuffer } from '../stream-buffer.js';
import { batchMisuse } from './batch-misuse.js';
import type { SpriteStyles } from './sprite-styles.js';
import { UNSET, type PendingLook } from './pending-look.js';
import type { SpriteEncoder } from './sprite-encoder.js';
import { FLIP_X, FLIP_Y, SPRITE_WORDS } from './sprite-layout.js';
import { SpriteSorter } from './sprite-sorter.js';

const DEFAULTS = {};

export class GpuSpriteBatch implements SpriteBatch {
  private readonly poses: StreamBuffer;
  private readonly styles: SpriteStyles;
  private readonly look: PendingLook;
  private readonly sorter: SpriteSorter;
  private immediate = false;

  constructor(
    private readonly encoder: SpriteEncoder,
    private readonly frame: Frame,
    logger: Logger,
  ) {
    this.poses = encoder.poses;
    this.styles = encoder.styles;
    this.look = this.styles.look;
    this.sorter = new SpriteSorter(this.poses, encoder.details, this.styles);
    frame.betweenPasses.subscribe(() => {
      if (this.styles.open) {
        logger.warnOnce('A sprite batch was begun and never ended.');
      }
      this.encoder.endBatch();
    });
  }

  begin(options: BatchOptions = DEFAULTS): void {
    if (this.styles.open) throw batchMisuse('begin');
    const target = options.target ?? this.frame.target;
    this.encoder.rewind();
    this.encoder.state.set(target, options);
    if (options.clear) this.frame.pass(target, options.clear);
    this.styles.begin(isLinear(target.format));
    this.encoder.start = this.poses.used;
    this.immediate = options.sort === 'immediate';
  }

  /**
   * V8 inlines this while it stays short, and an options literal is then never even allocated.
   * Every option is read before the first branch: only there does V8 still know the caller's shape
   * of options, however many other shapes the game uses. `test/garbage` holds both to account.
   */
  draw(texture: Texture, options?: SpriteOptions): void {
    if (options === undefined) return this.draw(texture, DEFAULTS);
    const { x, y, rotation, source, originX, originY, flipX, flipY } = options;
    const { width, height, scale, scaleX, scaleY, depth, tint, alpha } = options;
    const { look } = this;
    const pivotX = originX ?? 0;
    const pivotY = originY ?? 0;
    if (
      source !== undefined ||
      width !== undefined ||
      height !== undefined ||
      scale !== undefined ||
      scaleX !== undefined ||
      scaleY !== undefined ||
      depth !== undefined ||
      tint !== undefined ||
      alpha !== undefined ||
      texture !== look.plainTexture ||
      pivotX !== look.originX ||
      pivotY !== look.originY
    ) {
      if (source) look.setSource(source);
      look.originX = pivotX;
      look.originY = pivotY;
      look.width = width ?? UNSET;
      look.height = height ?? UNSET;
      look.scaleX = scaleX ?? scale ?? 1;
      look.scaleY = scaleY ?? scale ?? 1;
      look.depth = depth ?? 0;
      look.tint = tint ?? 0xffffff;
      look.alpha = alpha ?? 1;
      this.styles.resolve(texture, !source);
    }
    this.writePose(
      x ?? 0,
      y ?? 0,
      rotation ?? 0,
      look.style | (flipX ? FLIP_X : 0) | (flipY ? FLIP_Y : 0),
    );
  }

  end(): void {
    if (!this.styles.open) throw batchMisuse('end');
    try {
      const { sort } = this.encoder.state;
      if (sort !== 'deferred' && sort !== 'immediate') this.sorter.sort(this.encoder.start, sort);
      this.encoder.flush();
    } finally {
      this.encoder.endBatch();
    }
  }

  private writePose(x: number, y: number, rotation: number, style: number): void {
    const { poses } = this;
    const at = poses.used;
    const floats = poses.extendTo(at + SPRITE_WORDS);
    floats[at] = x;
    floats[at + 1] = y;
    floats[at + 2] = rotation;
    poses.ints[at + 3] = style;
    if (this.immediate) this.encoder.flush();
  }
}
