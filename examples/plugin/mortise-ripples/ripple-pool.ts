import type { RippleOptions, Ripples } from './ripples.js';
import { heightOf, LIFETIME, MOST_RIPPLES } from './wave.js';

export class RipplePool implements Ripples {
  readonly active: (Required<RippleOptions> & { age: number })[] = [];

  add({ x, y, color = 0xffffff, strength = 1 }: RippleOptions): void {
    if (this.active.length === MOST_RIPPLES) this.active.shift();
    this.active.push({ x, y, color, strength, age: 0 });
  }

  heightAt(x: number, y: number): number {
    let height = 0;
    for (const ripple of this.active) height += heightOf(ripple, x, y);
    return height;
  }

  advance(seconds: number): void {
    const { active } = this;
    for (const ripple of active) ripple.age += seconds;
    while (active.length > 0 && active[0].age >= LIFETIME) active.shift();
  }
}
