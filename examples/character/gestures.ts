import type { AnimationLayer, Animator } from 'mortise';

const FADE_SECONDS = 0.3;

/** Two layers over the gait, which goes on beneath them. */
export class Gestures {
  waving = true;
  /** Its `weight` is how far the fox looks about. */
  readonly looking: AnimationLayer;
  private readonly arm: AnimationLayer;

  constructor(animator: Animator) {
    // The Wave clip moves the whole body, and the mask lets only one arm through.
    this.arm = animator.addLayer({ mask: animator.mask('RightArm') });
    // An additive layer turns the head from wherever the gait has put it.
    this.looking = animator.addLayer({ additive: true, weight: 0.3 });
    this.looking.play('LookAround');
  }

  update(): void {
    if (this.waving) this.arm.play('Wave', { fade: FADE_SECONDS });
    else this.arm.stop(FADE_SECONDS);
  }
}
