import type { ModelClip } from '../../formats/model/model.js';
import { checkPlayOptions, type PlayOptions } from './play-options.js';
import { Playback } from './playback.js';
import { tracksOf } from './tracks.js';

/** A clip, or its name or index among the animator's. */
export type ClipChoice = ModelClip | string | number;

/** The options of `Animator.addLayer`. */
export interface AnimationLayerOptions {
  /** How much the layer counts: 1 if left out. */
  readonly weight?: number;
  /** Whether it adds each clip's change from its first keys, rather than replace what is below. */
  readonly additive?: boolean;
  /** How much it counts for each node, as `animator.mask` gives it. All of them, if left out. */
  readonly mask?: ArrayLike<number>;
}

const NO_OPTIONS: PlayOptions = {};

/** What a layer needs of its animator. */
export interface LayerOwner {
  clip(choice: ClipChoice): ModelClip;
  /** Set when the playbacks are no longer the same ones. */
  regrouped: boolean;
}

/**
 * Clips that are averaged by weight. Where their weights add up to less than 1, the rest comes from
 * the layers below, and in the end from the pose at rest.
 */
export class AnimationLayer {
  weight: number;
  additive: boolean;
  mask: ArrayLike<number> | undefined;
  /** Those that are fading out too. */
  playbacks: readonly Playback[] = [];
  readonly #owner: LayerOwner;

  /** @internal */
  constructor(owner: LayerOwner, { weight = 1, additive = false, mask }: AnimationLayerOptions) {
    this.#owner = owner;
    this.weight = weight;
    this.additive = additive;
    this.mask = mask;
  }

  /**
   * Plays a clip in place of the others. If it is playing already, it goes on from where it is, so
   * this may be called at every update. To start it again, give `time: 0`.
   */
  play(choice: ClipChoice, options = NO_OPTIONS): Playback {
    const before = this.find(choice);
    const wasLeaving = before?.leaving ?? true;
    const playback = this.blend(choice, options);
    const takesOver = options.weight === undefined && playback.weight !== 1;
    if (takesOver) playback.rise(options.fade ?? 0);
    // The others must go exactly as fast as it comes, or the pose at rest would show between them.
    const begins = wasLeaving || takesOver || playback !== before || options.fade === 0;
    for (let at = 0; at < this.playbacks.length; at++) {
      const other = this.playbacks[at];
      if (other !== playback && (begins || !other.leaving)) other.stop(options.fade);
    }
    return playback;
  }

  /** Plays a clip beside the others, or changes the options of one that is playing. */
  blend(choice: ClipChoice, options = NO_OPTIONS): Playback {
    const clip = this.#owner.clip(choice);
    const tracks = tracksOf(clip);
    checkPlayOptions(options, clip);
    let playback = this.find(clip);
    // A jump in time with a fade is a cross-fade from the clip to itself.
    const jumps = options.time !== undefined && !!options.fade;
    if (playback && !playback.leaving && !jumps) {
      playback.adjust(options);
      if (options.fade === 0) playback.fadeIn(0);
      return playback;
    }
    // One that is on its way out comes back from where it is, unless it was to play only once.
    if (!playback || jumps || playback.loop === 'clamp') {
      if (playback && !playback.leaving) playback.stop(options.fade);
      playback = new Playback(clip, tracks);
      if ((options.speed ?? 1) < 0) playback.time = clip.duration;
      this.playbacks = [...this.playbacks, playback];
      this.#owner.regrouped = true;
    }
    playback.start(options);
    return playback;
  }

  /** The newest playback of that clip, if there is one. */
  find(choice: ClipChoice): Playback | undefined {
    const clip = this.#owner.clip(choice);
    for (let at = this.playbacks.length - 1; at >= 0; at--) {
      if (this.playbacks[at].clip === clip && !this.playbacks[at].gone) return this.playbacks[at];
    }
    return undefined;
  }

  /** Fades out every clip over that many seconds. */
  stop(fade = 0): void {
    for (const playback of this.playbacks) if (!playback.leaving || fade === 0) playback.stop(fade);
  }

  /** @internal */
  dropGone(): void {
    if (!this.playbacks.some(isGone)) return;
    this.playbacks = this.playbacks.filter((playback) => !isGone(playback));
    this.#owner.regrouped = true;
  }
}

function isGone({ gone }: Playback): boolean {
  return gone;
}
