import type { Clock } from 'mortise';

/** A spell in which nothing can hurt the ship. */
export class Shield {
  private fallsAt = 0;

  constructor(private readonly clock: Pick<Clock, 'time'>) {}

  get secondsLeft(): number {
    return Math.max(this.fallsAt - this.clock.time, 0);
  }

  raise(seconds: number): void {
    this.fallsAt = Math.max(this.fallsAt, this.clock.time + seconds);
  }
}
