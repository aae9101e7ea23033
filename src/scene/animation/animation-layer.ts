import type { ModelClip } from '../../formats/model/model.js';
import { checkPlayOptions, Playback, type PlayOptions } from './playback.js';
import { tracksOf } from './tracks.js';

/** A clip, or its name or index among the animator's. */
export type ClipChoice = ModelClip | string | number;

export interface LayerOptions {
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
  constructor(owner: LayerOwner, { weight = 1, additive = false, mask }: LayerOptions) {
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
    const playback = this.blend(choice, options);
    for (let at = 0; at < this.playbacks.length; at++) {
      const other = this.playbacks[at];
      if (other !== playback && other.fadeRate >= 0) other.stop(options.fade);
    }
    return playback;
  }

  /** Plays a clip beside the others, or changes the options of one that is playing. */
  blend(choice: ClipChoice, options = NO_OPTIONS): Playback {
    checkPlayOptions(options);
    const clip = this.#owner.clip(choice);
    let playback = this.find(clip);
    if (playback && playback.fadeRate >= 0) {
      playback.adjust(options);
      return playback;
    }
    // One that is on its way out comes back from where it is, unless it was to play only once.
    if (playback && playback.loop !== 'clamp') playback.start(options, false);
    else {
      playback = new Playback(clip, tracksOf(clip));
      playback.presence = 0;
      playback.start(options, true);
      this.playbacks = [...this.playbacks, playback];
      this.#owner.regrouped = true;
    }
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
    for (const playback of this.playbacks)
      if (playback.fadeRate >= 0 || fade === 0) playback.stop(fade);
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
