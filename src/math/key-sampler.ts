/** The keys of one property, as glTF lays them out. */
export interface Keys {
  readonly times: Float32Array;
  readonly values: Float32Array;
  /** How many numbers a value has. */
  readonly size: number;
  readonly interpolation: 'step' | 'linear' | 'cubic';
  readonly isRotation: boolean;
}

/** Linear keys of several vectors, or of several rotations: a row of columns for each time. */
export interface KeySheet {
  readonly times: Float32Array;
  readonly values: Float32Array;
  readonly columns: number;
  readonly isRotation: boolean;
}

/** Above this cosine, a straight line strays from the arc by less than 10⁻⁶ radians. */
const NEARLY_EQUAL = 0.9998;

/**
 * Reads keys at one moment. Fractions are passed in its fields, because V8 boxes those that cross
 * a call.
 */
export class KeySampler {
  time = NaN;
  /** How far `mix` goes. */
  amount = NaN;
  #times: Float32Array | undefined;
  #key = 0;
  readonly #place = new Int32Array(1);
  // Not # fields, in which V8 boxes each fraction that is stored.
  private searchedAt = NaN;
  private fraction = NaN;

  /** Writes the value at `time` to `out`, from `to` on. */
  sample(keys: Keys, out: Float64Array, to: number): void {
    this.#search(keys.times);
    if (!keys.isRotation || keys.interpolation !== 'linear') return this.#sampleAny(keys, out, to);
    this.#place[0] = to;
    this.#turn(keys.values, 1, out, this.#place);
  }

  /** Writes each column's value at `time` to its place in `out`. A negative place is left out. */
  sampleSheet(sheet: KeySheet, out: Float64Array, places: Int32Array): void {
    this.#search(sheet.times);
    if (sheet.isRotation) this.#turn(sheet.values, sheet.columns, out, places);
    else this.#slide(sheet.values, sheet.columns, out, places);
  }

  #sampleAny(
    { values, size, interpolation, isRotation }: Keys,
    out: Float64Array,
    to: number,
  ): void {
    const { fraction } = this;
    if (interpolation === 'cubic') this.#cubic(values, size, out, to);
    else {
      const from = this.#key * size;
      if (fraction === 0 || interpolation === 'step') {
        for (let part = 0; part < size; part++) out[to + part] = values[from + part];
      } else {
        for (let part = 0; part < size; part++) {
          const value = values[from + part];
          out[to + part] = value + (values[from + size + part] - value) * fraction;
        }
      }
    }
    if (isRotation) normalizeRotation(out, to);
  }

  /** Moves `value` towards `other` by `amount`. */
  mix({ size, isRotation }: Keys, value: Float64Array, other: Float64Array): void {
    let own = 1 - this.amount;
    let theirs = this.amount;
    if (isRotation) {
      const dot =
        value[0] * other[0] + value[1] * other[1] + value[2] * other[2] + value[3] * other[3];
      if (Math.abs(dot) < NEARLY_EQUAL) {
        const angle = Math.acos(Math.abs(dot));
        own = Math.sin(own * angle);
        theirs = Math.sin(theirs * angle);
      }
      if (dot < 0) theirs = -theirs;
    }
    for (let part = 0; part < size; part++) value[part] = value[part] * own + other[part] * theirs;
    if (isRotation) normalizeRotation(value, 0);
  }

  #search(times: Float32Array): void {
    const { time } = this;
    if (times === this.#times && time === this.searchedAt) return;
    let low = 0;
    for (let high = times.length - 1; low < high;) {
      const middle = (low + high + 1) >> 1;
      if (times[middle] <= time) low = middle;
      else high = middle - 1;
    }
    const between = low + 1 < times.length && time > times[low];
    this.fraction = between ? (time - times[low]) / (times[low + 1] - times[low]) : 0;
    this.#key = low;
    this.#times = times;
    this.searchedAt = time;
  }

  #slide(values: Float32Array, columns: number, out: Float64Array, places: Int32Array): void {
    const { fraction } = this;
    const step = fraction > 0 ? columns * 3 : 0;
    for (let column = 0, from = this.#key * columns * 3; column < columns; column++, from += 3) {
      const to = places[column];
      if (to < 0) continue;
      const x = values[from];
      const y = values[from + 1];
      const z = values[from + 2];
      out[to] = x + (values[from + step] - x) * fraction;
      out[to + 1] = y + (values[from + step + 1] - y) * fraction;
      out[to + 2] = z + (values[from + step + 2] - z) * fraction;
    }
  }

  /** `mix` for rotations, spelled out: a crowd spends most of its time here. */
  #turn(values: Float32Array, columns: number, out: Float64Array, places: Int32Array): void {
    const t = this.fraction;
    const s = 1 - t;
    // sin(tθ) / sin θ by its series in 1 − cos θ, as in Eberly, "A Fast and Accurate Algorithm for
    // Computing SLERP", 2011. Two terms are good to 10⁻⁶ where they are used.
    const s1 = (s * (1 - s * s)) / 3;
    const s2 = (s1 * (4 - s * s)) / 10;
    const t1 = (t * (1 - t * t)) / 3;
    const t2 = (t1 * (4 - t * t)) / 10;
    const step = t > 0 ? columns * 4 : 0;
    for (let column = 0, from = this.#key * columns * 4; column < columns; column++, from += 4) {
      const to = places[column];
      if (to < 0) continue;
      const ax = values[from];
      const ay = values[from + 1];
      const az = values[from + 2];
      const aw = values[from + 3];
      const bx = values[from + step];
      const by = values[from + step + 1];
      const bz = values[from + step + 2];
      const bw = values[from + step + 3];
      const dot = ax * bx + ay * by + az * bz + aw * bw;
      const gap = 1 - Math.abs(dot);
      let first = s + gap * (s1 + gap * s2);
      let second = t + gap * (t1 + gap * t2);
      if (gap > 0.02) {
        const angle = Math.acos(1 - gap);
        first = Math.sin(s * angle);
        second = Math.sin(t * angle);
      }
      if (dot < 0) second = -second;
      const x = ax * first + bx * second;
      const y = ay * first + by * second;
      const z = az * first + bz * second;
      // The tiny part makes no rotation of a key of no length.
      const w = aw * first + bw * second + 1e-100;
      const scale = 1 / Math.sqrt(x * x + y * y + z * z + w * w);
      out[to] = x * scale;
      out[to + 1] = y * scale;
      out[to + 2] = z * scale;
      out[to + 3] = w * scale;
    }
  }

  /** Hermite's curve. A key is its in-tangent, its value and its out-tangent. */
  #cubic(values: Float32Array, size: number, out: Float64Array, to: number): void {
    const times = this.#times as Float32Array;
    const key = this.#key;
    const t = this.fraction;
    for (let part = 0, at = (key * 3 + 1) * size; part < size; part++, at++) {
      out[to + part] = values[at];
      if (t === 0) continue;
      const slopes = (1 - t) * values[at + size] - t * values[at + 2 * size];
      out[to + part] +=
        t * t * (3 - 2 * t) * (values[at + 3 * size] - values[at]) +
        t * (1 - t) * (times[key + 1] - times[key]) * slopes;
    }
  }
}

/** One of no length is taken as no rotation. */
function normalizeRotation(values: Float64Array, at: number): void {
  const length = Math.sqrt(
    values[at] ** 2 + values[at + 1] ** 2 + values[at + 2] ** 2 + values[at + 3] ** 2,
  );
  if (length === 0) values[at + 3] = 1;
  else for (let part = at; part < at + 4; part++) values[part] /= length;
}
