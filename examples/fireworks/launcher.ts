import type { Clock, Input, Particles, Random, Surface, System } from 'mortise';
import { COLORS, FUSE, GRAVITY, SHELLS } from './shells.js';
import { SKY_HEIGHT } from './night.js';

/** Launches a shell at each click, and others by itself. Each is one call; the GPU does the rest. */
export class Launcher implements System {
  automatic = true;
  private launched = 0;
  private wait = 0;

  constructor(
    private readonly particles: Particles,
    private readonly input: Input,
    private readonly surface: Surface,
    private readonly clock: Clock,
    private readonly random: Random,
  ) {}

  update(): void {
    const { input, surface, random } = this;
    if (input.pressed('launch')) {
      this.launchTo(input.pointer.x / surface.width, input.pointer.y / surface.height);
    }
    this.wait -= this.clock.delta;
    if (!this.automatic || this.wait > 0) return;
    this.wait = random.range(0.3, 0.8);
    // Steps of the golden ratio keep one burst clear of the last few.
    this.launchTo(0.15 + ((this.launched * 0.618) % 1) * 0.7, random.range(0.28, 0.48));
  }

  /** Aims so that it bursts at that place, in shares of the screen from the top left. */
  private launchTo(across: number, down: number): void {
    const { random } = this;
    const x = (across - 0.5) * SKY_HEIGHT * this.surface.aspect;
    const y = (1 - down) * SKY_HEIGHT;
    const drift = random.range(-5, 5);
    this.particles.burst(SHELLS[this.launched++ % SHELLS.length], 1, {
      position: [x - drift * FUSE, 0, 0],
      velocity: [drift, y / FUSE + (GRAVITY * FUSE) / 2, 0],
      tint: random.pick(COLORS),
      scale: random.range(1.1, 1.5),
    });
  }
}
