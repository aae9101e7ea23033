import type { Clock, Random, System } from 'mortise';

export const FEWEST = 625;
export const MOST = 320_000;
const AT_FIRST = 5000;

/** Where the sprites are, from 0 to 1 across the surface, so that a resize moves none off it. */
export class Swarm implements System {
  readonly x = new Float32Array(MOST);
  readonly y = new Float32Array(MOST);
  /** Radians a second. */
  readonly spin = new Float32Array(MOST);
  private readonly speedX = new Float32Array(MOST);
  private readonly speedY = new Float32Array(MOST);
  private size = 0;

  constructor(
    private readonly clock: Clock,
    private readonly random: Random,
  ) {
    this.resize(AT_FIRST);
  }

  get count(): number {
    return this.size;
  }

  resize(wanted: number): void {
    const { random } = this;
    const count = Math.min(Math.max(Math.round(wanted), FEWEST), MOST);
    for (let at = this.size; at < count; at++) {
      this.x[at] = random.next();
      this.y[at] = random.next();
      this.speedX[at] = random.range(-0.1, 0.1);
      this.speedY[at] = random.range(-0.16, 0.16);
      this.spin[at] = random.range(-3, 3);
    }
    this.size = count;
  }

  update(): void {
    this.bounce(this.x, this.speedX);
    this.bounce(this.y, this.speedY);
  }

  private bounce(places: Float32Array, speeds: Float32Array): void {
    const { delta } = this.clock;
    for (let at = 0; at < this.size; at++) {
      const next = places[at] + speeds[at] * delta;
      if (next < 0 || next > 1) speeds[at] = -speeds[at];
      else places[at] = next;
    }
  }
}
