type Key = string | number | object | undefined;

/**
 * A cache with a row of keys for each value. Objects are equal keys if their JSON is; that is
 * worked out once for each object, so finding a value again makes no garbage.
 */
export class StateTree<Value> {
  value: Value | undefined;
  readonly #branches = new Map<Key, StateTree<Value>>();
  readonly #knownObjects = new WeakMap<object, StateTree<Value>>();

  at(key: Key): StateTree<Value> {
    if (typeof key !== 'object') return this.#branches.get(key) ?? this.#addBranch(key);
    let branch = this.#knownObjects.get(key);
    if (!branch) this.#knownObjects.set(key, (branch = this.at(JSON.stringify(key))));
    return branch;
  }

  #addBranch(key: Key): StateTree<Value> {
    const branch = new StateTree<Value>();
    this.#branches.set(key, branch);
    return branch;
  }
}
