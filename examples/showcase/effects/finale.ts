import type { Audio, Clock, Particles, System } from 'mortise';
import { COLORS, FUSE, GRAVITY, SHELLS } from '../../fireworks/shells.js';
import { hash, mix } from '../../terrain/noise.js';
import { BEACON } from '../layout.js';
import type { Round } from '../rules/round.js';
import type { Daylight } from '../world/daylight.js';
import { LAMP_HEIGHT } from '../world/models.js';
import type { Sounds } from './sounds.js';

const SECONDS_BETWEEN_SHELLS = 0.55;

/** After a win, the beacon launches the shells of the Fireworks example. */
export class Fireworks implements System {
  private launched = 0;
  private burst = 0;

  constructor(
    private readonly round: Round,
    private readonly particles: Particles,
    private readonly audio: Audio,
    private readonly sounds: Sounds,
  ) {}

  update(): void {
    const { phase, secondsInPhase } = this.round;
    if (phase !== 'won') {
      this.launched = this.burst = 0;
      return;
    }
    if (secondsInPhase >= this.launched * SECONDS_BETWEEN_SHELLS) this.launch(this.launched++);
    if (secondsInPhase >= this.burst * SECONDS_BETWEEN_SHELLS + FUSE) {
      this.audio.play(this.sounds.boom, { pitch: 0.8 + hash(this.burst++, 0) * 0.5 });
    }
  }

  private launch(shell: number): void {
    // Steps of the golden ratio keep one burst clear of the last few.
    const across = (((shell * 0.618 + 0.7) % 1) - 0.5) * 30;
    const rise = 1 + hash(shell, 1) * 4;
    this.particles.burst(SHELLS[shell % SHELLS.length], 1, {
      position: [BEACON.x, BEACON.y + LAMP_HEIGHT, BEACON.z],
      velocity: [across / FUSE, rise / FUSE + (GRAVITY * FUSE) / 2, -9],
      tint: COLORS[shell % COLORS.length],
      scale: 0.36,
    });
  }
}

/** Darkens the sky when a round ends, so that fireworks show against it. */
export class Dusk implements System {
  constructor(
    private readonly round: Round,
    private readonly daylight: Daylight,
    private readonly clock: Clock,
  ) {}

  update(): void {
    const { daylight, round } = this;
    const wanted = round.phase === 'won' || round.phase === 'lost' ? 0.16 : 1;
    daylight.level = mix(daylight.level, wanted, 2 * this.clock.delta);
  }
}
