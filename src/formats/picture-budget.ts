import type { Limits } from '../errors/file-limits.js';
import { Tally } from './tally.js';

/** As many as a browser fetches from one server, and few enough to stop soon after the limit. */
const AT_ONCE = 6;
const TOTAL = 'The decoded size of its pictures';

/** Loads the pictures of one file, a few at a time, and counts them together against the limits. */
export class PictureBudget {
  readonly #tally: Tally;
  readonly #lanes: Promise<unknown>[] = [];
  readonly #counted = new WeakSet();
  #started = 0;

  constructor(limits: Limits) {
    this.#tally = new Tally(limits);
  }

  /** @param load Must hold what needs freeing, since a picture that passes the limit is not returned. */
  take<Picture extends { width: number; height: number }>(
    load: () => Promise<Picture>,
  ): Promise<Picture> {
    const lane = this.#started++ % AT_ONCE;
    const loading = Promise.resolve(this.#lanes[lane]).then(async () => {
      this.#tally.add('sideFiles', 1, 'The number of its pictures');
      this.#tally.add('bytes', 0, TOTAL);
      const picture = await load();
      if (this.#counted.has(picture)) return picture;
      this.#counted.add(picture);
      this.#tally.add('bytes', picture.width * picture.height * 4, TOTAL);
      return picture;
    });
    // Settled with nothing, so that a lane keeps no picture alive.
    this.#lanes[lane] = Promise.allSettled([loading]).then(() => undefined);
    return loading;
  }
}
