import type { Clock, System, Xyz } from 'mortise';
import { CRYSTALS } from '../layout.js';
import type { BestScore } from './best-score.js';
import type { Cues } from './cues.js';

export const TIME_LIMIT = 60;
/** The last seconds, which tick. */
export const HURRY = 10;
const POINTS_A_SECOND = 100;

export type Phase = 'title' | 'playing' | 'won' | 'lost';

/** The rules: gather every crystal and reach the beacon, and score the time that is left. */
export class Round implements System {
  phase: Phase = 'title';
  secondsInPhase = 0;
  secondsLeft = TIME_LIMIT;
  gathered = 0;
  score = 0;
  isRecord = false;

  constructor(
    private readonly clock: Pick<Clock, 'delta'>,
    private readonly cues: Cues,
    readonly best: BestScore,
  ) {}

  get hasAll(): boolean {
    return this.gathered === CRYSTALS.length;
  }

  begin(): void {
    this.secondsLeft = TIME_LIMIT;
    this.gathered = this.score = 0;
    this.isRecord = false;
    this.enter('playing');
    this.cues.raise('begin');
  }

  gather(place: Xyz): void {
    this.gathered++;
    this.cues.raise('gather', place);
    if (this.hasAll) this.cues.raise('ready');
  }

  reachBeacon(): void {
    if (this.phase !== 'playing' || !this.hasAll) return;
    this.score = Math.ceil(this.secondsLeft * POINTS_A_SECOND);
    this.isRecord = this.best.offer(this.score);
    this.enter('won');
    this.cues.raise('win');
  }

  fixedUpdate(): void {
    this.secondsInPhase += this.clock.delta;
    if (this.phase !== 'playing') return;
    const shown = Math.ceil(this.secondsLeft);
    this.secondsLeft = Math.max(this.secondsLeft - this.clock.delta, 0);
    if (this.secondsLeft === 0) {
      this.enter('lost');
      this.cues.raise('lose');
    } else if (this.secondsLeft <= HURRY && Math.ceil(this.secondsLeft) < shown) {
      this.cues.raise('tick');
    }
  }

  private enter(phase: Phase): void {
    this.phase = phase;
    this.secondsInPhase = 0;
  }
}
