import { invalidArgument } from '../../errors/mortise-error.js';
import type { Atlas, AtlasFrame, SpriteClip } from '../../interfaces/atlases.js';
import type { SpriteLook } from '../../interfaces/sprite-batch.js';
import { AtlasSprite } from './atlas-sprite.js';
import { PassedFrames } from './passed-frames.js';
import { checkSpritePlayOptions, type SpritePlayOptions } from './sprite-play-options.js';
import { SpritePlayback } from './sprite-playback.js';

const NO_OPTIONS: SpritePlayOptions = {};

/**
 * A `Sprite` that plays an atlas's clips, and shows its first frame until then. It needs the
 * `atlases` module.
 *
 * @example
 * entity.add(new AnimatedSprite(atlas)).play('walk');
 */
export class AnimatedSprite extends AtlasSprite {
  /** Scales the time of whatever it plays. */
  speed = 1;
  paused = false;
  #playback: SpritePlayback | undefined;
  readonly #passed = new PassedFrames();

  constructor(
    readonly atlas: Atlas,
    look?: SpriteLook,
  ) {
    super(firstFrameOf(atlas), look);
  }

  /** Undefined until it plays, and once it is stopped. */
  get playback(): SpritePlayback | undefined {
    return this.#playback;
  }

  /** Whether it is holding the last frame of a clip that has ended. */
  get finished(): boolean {
    return this.#playback?.finished ?? false;
  }

  /** The names of the events that the latest update passed, as a new array. */
  get events(): string[] {
    return this.#passed.names();
  }

  /**
   * Plays a clip, or the atlas's of that name or index. If it is playing already, it goes on from
   * where it is, so this may be called at every update. To start it again, give `time: 0`.
   */
  play(choice: SpriteClip | string | number, options = NO_OPTIONS): SpritePlayback {
    const clip = typeof choice === 'object' ? choice : this.atlas.clip(choice);
    if (options !== NO_OPTIONS) checkSpritePlayOptions(options, clip);
    if (this.#playback?.clip === clip) this.#playback.adjust(options);
    else this.#playback = new SpritePlayback(clip, this, options);
    return this.#playback;
  }

  /** Ends the clip, and leaves the frame that is showing. */
  stop(): void {
    this.#playback = undefined;
  }

  /** True in the update in which the event's frame came up, even if it was too brief to be drawn. */
  passed(event: string): boolean {
    return this.#passed.includes(event);
  }

  /** @internal */
  advance(update: { readonly delta: number }): void {
    this.#passed.clear();
    if (!this.paused) this.#playback?.advance(update, this.#passed);
  }
}

function firstFrameOf(atlas: Atlas): AtlasFrame {
  if ((atlas as Partial<Atlas> | undefined)?.pages) return atlas.frame(0);
  throw invalidArgument("An AnimatedSprite's atlas", 'a loaded Atlas', atlas);
}
