import type { Query, System, World } from 'mortise';
import type { Finale } from './finale.js';
import { LilyPad } from './lily-pad.js';
import { Lotus } from './lotus.js';

const HEIGHT_TO_LIGHT = 0.4;

/** A strong ripple lights a lotus. With all of them lit at once, the game is won. */
export class PondRules implements System {
  private readonly lotuses: Query<[Lotus]>;
  private won = false;

  constructor(
    world: World,
    private readonly finale: Finale,
  ) {
    this.lotuses = world.query(Lotus);
  }

  update(): void {
    let lit = 0;
    this.lotuses.forEach(({ parent }, lotus) => {
      if (parent && parent.get(LilyPad).height > HEIGHT_TO_LIGHT) lotus.light();
      if (lotus.lit) lit++;
    });
    if (this.won || lit < this.lotuses.size) return;
    this.won = true;
    this.finale.play(this.lotuses);
  }
}
