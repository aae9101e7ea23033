import type { Clock, System } from 'mortise';
import type { Controls } from '../controls/controls.js';
import type { Level } from './level.js';
import type { Round } from './round.js';

/** A result stays for so many seconds, or a last jump would dismiss it unread. */
export const RESULT_SECONDS = 1.2;

/** Starts, pauses and restarts rounds. */
export class Director implements System {
  constructor(
    private readonly controls: Controls,
    private readonly clock: Clock,
    private readonly round: Round,
    private readonly level: Level,
  ) {}

  update(): void {
    const { controls, round } = this;
    if (controls.restart) this.play();
    else if (round.phase === 'playing') this.clock.paused = controls.pause;
    else if (
      controls.confirm &&
      (round.phase === 'title' || round.secondsInPhase > RESULT_SECONDS)
    ) {
      this.play();
    }
  }

  pausedUpdate(): void {
    const { controls } = this;
    if (controls.restart) this.play();
    if (controls.restart || controls.resume) this.clock.paused = false;
  }

  private play(): void {
    this.level.reset();
    this.round.begin();
  }
}
