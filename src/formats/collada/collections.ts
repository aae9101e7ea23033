/** The value for a key, which is made the first time that it is asked for. */
export function remember<Key, Value>(known: Map<Key, Value>, key: Key, make: () => Value): Value {
  if (!known.has(key)) known.set(key, make());
  return known.get(key) as Value;
}

/** How many of the first items pass a test, which all the rest must fail. */
export function countLeading<Item>(items: ArrayLike<Item>, test: (item: Item) => boolean): number {
  let [low, high] = [0, items.length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (test(items[middle])) low = middle + 1;
    else high = middle;
  }
  return low;
}

/** One of a model's lists, in which what is used twice is stored once. */
export class SharedList<Key, Item> {
  readonly items: Item[] = [];
  readonly #places = new Map<Key, number | undefined>();

  indexOf(key: Key, make: () => Item): number;
  indexOf(key: Key, make: () => Item | undefined): number | undefined;
  indexOf(key: Key, make: () => Item | undefined): number | undefined {
    return remember(this.#places, key, () => {
      const item = make();
      return item === undefined ? undefined : this.items.push(item) - 1;
    });
  }
}
