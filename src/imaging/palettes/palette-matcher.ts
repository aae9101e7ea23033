/** A wrong alpha shows more than a wrong red, green or blue. */
const ALPHA_WEIGHT = 2;
/** How much the speckle of a mix counts beside its error. It keeps far colours from being mixed. */
const SPECKLE = 1 / 32;
const MEMORY_BITS = 16;

/** Finds the entries of a palette that stand for a colour, and remembers recent answers. */
export class PaletteMatcher {
  readonly #entries: Float64Array;
  readonly #wanted = new Float64Array(4);
  readonly #colors = new Float64Array(1 << MEMORY_BITS).fill(NaN);
  readonly #nearest = new Uint8Array(1 << MEMORY_BITS);
  readonly #partners = new Uint8Array(1 << MEMORY_BITS);
  /** How much of the partner is mixed in. */
  readonly #shares = new Float32Array(1 << MEMORY_BITS);

  /** With `straight` alpha, colour matters less as a texel grows transparent. */
  constructor(
    palette: Uint8Array,
    private readonly straight: boolean,
    private readonly mixes: boolean,
  ) {
    this.#entries = new Float64Array(palette.length);
    for (let at = 0; at < palette.length; at += 4) this.#place(palette, at, this.#entries, at);
  }

  /** The index for the texel that starts at `at`. `threshold` is its dither, from 0 to 1. */
  match(data: ArrayLike<number>, at: number, threshold: number): number {
    const color = data[at] | (data[at + 1] << 8) | (data[at + 2] << 16) | (data[at + 3] << 24);
    const slot = Math.imul(color, 0x9e3779b1) >>> (32 - MEMORY_BITS);
    if (this.#colors[slot] !== color) {
      this.#colors[slot] = color;
      this.#place(data, at, this.#wanted, 0);
      const error = this.#findNearest(slot);
      if (this.mixes) this.#findPartner(slot, error);
    }
    return this.#shares[slot] > threshold ? this.#partners[slot] : this.#nearest[slot];
  }

  #place(data: ArrayLike<number>, at: number, points: Float64Array, to: number): void {
    // Never 0, so that different colours stay different.
    const weight = this.straight ? (data[at + 3] + 1) / 256 : 1;
    for (let channel = 0; channel < 3; channel++) {
      points[to + channel] = data[at + channel] * weight;
    }
    points[to + 3] = data[at + 3] * ALPHA_WEIGHT;
  }

  /** Gives its squared distance. */
  #findNearest(slot: number): number {
    const entries = this.#entries;
    const [red, green, blue, alpha] = this.#wanted;
    let least = Infinity;
    for (let at = 0; at < entries.length; at += 4) {
      const error =
        (entries[at] - red) ** 2 +
        (entries[at + 1] - green) ** 2 +
        (entries[at + 2] - blue) ** 2 +
        (entries[at + 3] - alpha) ** 2;
      if (error >= least) continue;
      least = error;
      this.#nearest[slot] = at / 4;
    }
    return least;
  }

  /** The entry that, mixed with the nearest, comes closest. */
  #findPartner(slot: number, nearestError: number): void {
    const entries = this.#entries;
    const wanted = this.#wanted;
    const nearest = this.#nearest[slot] * 4;
    let least = nearestError;
    this.#shares[slot] = 0;
    for (let at = 0; at < entries.length; at += 4) {
      let along = 0;
      let span = 0;
      for (let channel = 0; channel < 4; channel++) {
        const step = entries[at + channel] - entries[nearest + channel];
        along += step * (wanted[channel] - entries[nearest + channel]);
        span += step * step;
      }
      if (along <= 0) continue;
      const share = along / span;
      const error = nearestError - along * share + SPECKLE * along * (1 - share);
      if (error >= least) continue;
      least = error;
      this.#partners[slot] = at / 4;
      this.#shares[slot] = share;
    }
  }
}
