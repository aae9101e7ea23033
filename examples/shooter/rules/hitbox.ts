/** A component that gives its entity a circle to collide with. */
export class Hitbox {
  constructor(readonly radius: number) {}

  /** Whether the two touch when their centres are this far apart. */
  touches(other: Hitbox, apartX: number, apartY: number): boolean {
    return apartX ** 2 + apartY ** 2 < (this.radius + other.radius) ** 2;
  }
}
