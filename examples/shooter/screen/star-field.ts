import type { Clock, Random, SpriteOptions } from 'mortise';
import { FIELD } from '../field.js';

const STARS = 130;
const TINTS = [0xffffff, 0xa9ccff, 0xffdcc0];
/** Stars wrap round out of sight, this far above the field. */
const MARGIN = 40;

/** Stars that scroll by, the near ones faster. It outlives the scenes, so they never jump. */
export class StarField {
  private readonly stars;

  constructor(
    private readonly clock: Clock,
    random: Random,
  ) {
    this.stars = Array.from({ length: STARS }, () => {
      const nearness = random.next() ** 3;
      const look = {
        x: random.range(0, FIELD.width),
        y: 0,
        width: 9 + nearness * 9,
        height: 9 + nearness * 30,
        tint: random.pick(TINTS),
        alpha: 0.45 + nearness * 0.4,
      };
      return { look, start: random.range(0, FIELD.height + MARGIN), speed: 25 + nearness * 260 };
    });
  }

  forEach(visit: (star: SpriteOptions) => void): void {
    const { time, interpolation, step } = this.clock;
    // Between steps too, so that they glide on a fast display.
    const now = time + interpolation * step;
    for (const { look, start, speed } of this.stars) {
      look.y = ((start + speed * now) % (FIELD.height + MARGIN)) - MARGIN;
      visit(look);
    }
  }
}
