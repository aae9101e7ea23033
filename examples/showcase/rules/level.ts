import type { Entity, EntityFactory } from 'mortise';
import { Body3D, Collider3D } from 'mortise/physics';
import type { Hero } from '../hero/hero.js';
import { CRATES, CRYSTALS, MEADOW } from '../layout.js';
import type { Spot } from '../layout.js';
import { CRATE } from '../world/models.js';
import type { Props } from '../world/props.js';

/** What a round uses up or moves about. */
export class Level {
  pieces: Entity[] = [];

  constructor(
    private readonly props: Props,
    private readonly crystals: EntityFactory,
    private readonly hero: Hero,
  ) {
    this.reset();
  }

  reset(): void {
    for (const piece of this.pieces) if (piece.alive) piece.destroy();
    this.pieces = CRATES.map((spot) => this.createCrate(spot));
    for (const place of CRYSTALS) {
      const crystal = this.crystals.create();
      crystal.position.copy(place);
      this.pieces.push(crystal);
    }
    this.hero.reset();
  }

  private createCrate({ x, z }: Spot): Entity {
    const crate = this.props.build('crate', [x, MEADOW + 0.5, z], CRATE);
    // It slides but cannot tip, so it is always good to stand on.
    crate.add(new Body3D({ lockRotation: true, damping: 3 }));
    crate.add(new Collider3D({ shape: 'box', size: [1, 1, 1], mass: 25, friction: 0.2 }));
    return crate;
  }
}
