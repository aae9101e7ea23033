import type { Animator, ModelClip, Playback } from 'mortise';

/** Plays one clip at a time of the model on show. */
export class ClipPlayer {
  /** It is a new array for each model. */
  clips: readonly ModelClip[] = [];
  private animator: Animator | undefined;
  private playback: Playback | undefined;
  private held = false;

  /** Starts the first clip. A model with none has no animator. */
  attach(animator: Animator | undefined): void {
    this.animator = animator;
    this.clips = animator?.clips ?? [];
    this.choose(0);
  }

  /** By index, since a file's clips may share a name or have none. */
  choose(index: number): void {
    this.playback = this.animator?.play(index, { time: 0, speed: this.held ? 0 : 1 });
  }

  get paused(): boolean {
    return this.held;
  }

  set paused(paused: boolean) {
    this.held = paused;
    if (this.playback) this.playback.speed = paused ? 0 : 1;
  }

  get duration(): number {
    return this.playback?.clip.duration ?? 0;
  }

  /** In seconds from the clip's start. A playback's own time runs on as it repeats. */
  get time(): number {
    return this.playback && this.duration > 0 ? this.playback.time % this.duration : 0;
  }

  set time(time: number) {
    // The very end of a repeating clip is its start again.
    if (this.playback) this.playback.time = Math.min(time, this.duration * (1 - 1e-6));
  }
}
