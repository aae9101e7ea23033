/**
 * Values by key, in the order they were added, that may change while they are being visited: a
 * visit skips what has been deleted and stops short of what has been added.
 */
export class Roster<Key, Value extends object> {
  private readonly keys: (Key | undefined)[] = [];
  private readonly values: (Value | undefined)[] = [];
  private readonly positions = new Map<Key, number>();
  private visits = 0;

  get size(): number {
    return this.positions.size;
  }

  /** A key that is already there keeps its place. */
  set(key: Key, value: Value): void {
    const position = this.positions.get(key) ?? this.values.length;
    this.positions.set(key, position);
    this.keys[position] = key;
    this.values[position] = value;
  }

  delete(key: Key): void {
    const position = this.positions.get(key);
    if (position === undefined) return;
    this.positions.delete(key);
    this.keys[position] = this.values[position] = undefined;
    this.closeGaps();
  }

  /** `context` is passed on, so that a caller needs no closure. */
  forEach<Context>(visit: (value: Value, context: Context) => void, context: Context): void {
    const { values } = this;
    this.visits++;
    try {
      for (let position = 0, end = values.length; position < end; position++) {
        const value = values[position];
        if (value) visit(value, context);
      }
    } finally {
      this.endVisit();
    }
  }

  *[Symbol.iterator](): Iterator<Value> {
    this.visits++;
    try {
      for (let position = 0, end = this.values.length; position < end; position++) {
        const value = this.values[position];
        if (value) yield value;
      }
    } finally {
      this.endVisit();
    }
  }

  private endVisit(): void {
    this.visits--;
    this.closeGaps();
  }

  // Only once gaps outnumber values, which makes a deletion constant time on average.
  private closeGaps(): void {
    const { keys, values, positions } = this;
    if (this.visits > 0 || values.length <= positions.size * 2) return;
    let kept = 0;
    for (let position = 0; position < keys.length; position++) {
      const key = keys[position];
      if (key === undefined) continue;
      keys[kept] = key;
      values[kept] = values[position];
      positions.set(key, kept++);
    }
    keys.length = values.length = kept;
  }
}
