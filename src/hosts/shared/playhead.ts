import type { Sound } from '../../interfaces/audio.js';

/** Where a voice has got to in its sound. */
export class Playhead {
  /** Seconds into the sound, as of the last `catchUp`. */
  position = 0;
  /** The pitch, or 0 while it is held. */
  speed = 0;
  time = 0;
  /** The sound, if it loops. */
  looped: Sound | undefined = undefined;

  catchUp(now: { readonly time: number }): void {
    const { looped } = this;
    const { time } = now;
    this.position += (time - this.time) * this.speed;
    this.time = time;
    if (!looped || this.position < looped.loopEnd) return;
    const { loopStart, loopEnd } = looped;
    this.position = loopStart + ((this.position - loopStart) % (loopEnd - loopStart));
  }
}
