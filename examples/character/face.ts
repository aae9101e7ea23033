import type { Clock, Morphs } from 'mortise';

const SECONDS_BETWEEN_BLINKS = 3.2;
const BLINK_SECONDS = 0.2;

/** Sets the morph targets, which no clip drives. */
export class Face {
  smile = 0.6;

  constructor(
    private readonly clock: Clock,
    private readonly morphs: Morphs,
  ) {}

  update(): void {
    const throughBlink = Math.min((this.clock.time % SECONDS_BETWEEN_BLINKS) / BLINK_SECONDS, 1);
    this.morphs.set('smile', this.smile).set('blink', Math.sin(throughBlink * Math.PI));
  }
}
