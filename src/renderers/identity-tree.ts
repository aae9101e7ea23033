/** A cache with a row of objects for each value. It keeps none of them alive. */
export class IdentityTree<Value> {
  value: Value | undefined;
  #branches: WeakMap<object, IdentityTree<Value>> | undefined;

  at(key: object): IdentityTree<Value> {
    const branches = (this.#branches ??= new WeakMap<object, IdentityTree<Value>>());
    let branch = branches.get(key);
    if (!branch) branches.set(key, (branch = new IdentityTree()));
    return branch;
  }
}
