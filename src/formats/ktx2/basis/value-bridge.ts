type Callable = (...values: unknown[]) => unknown;
type Constructor = new (...values: unknown[]) => unknown;

const ARGUMENT_BYTES = 8;
const CONSTRUCTOR_CALL = 1;
/** Emscripten keeps the lower handles for `undefined` and the like. */
const FIRST_HANDLE = 10;

/** Emscripten's `val`, through which the transcoder copies from and to typed arrays. */
export class ValueBridge {
  /** The type of an argument that is a handle. The others are unsigned integers. */
  handleType = 0;
  // A bridge is short-lived, so no handle is freed.
  readonly #values = new Array<unknown>(FIRST_HANDLE);
  readonly #signatures: { types: number[]; constructs: boolean }[] = [];

  constructor(private readonly heap: () => ArrayBuffer) {}

  hold(value: unknown): number {
    return this.#values.push(value) - 1;
  }

  get(handle: number): unknown {
    return this.#values[handle];
  }

  textAt(address: number): string {
    const bytes = new Uint8Array(this.heap(), address);
    return String.fromCharCode(...bytes.subarray(0, bytes.indexOf(0)));
  }

  property(owner: number, key: unknown): unknown {
    return (this.get(owner) as Record<string, unknown>)[key as string];
  }

  /** The first of the types is the result's. */
  addSignature(count: number, typesAt: number, kind: number): number {
    const types = [...new Uint32Array(this.heap(), typesAt, count)].slice(1);
    return this.#signatures.push({ types, constructs: kind === CONSTRUCTOR_CALL }) - 1;
  }

  call(signature: number, callee: unknown, owner: unknown, argumentsAt: number): number {
    const { types, constructs } = this.#signatures[signature];
    const view = new DataView(this.heap());
    const values = types.map((type, i) => {
      const word = view.getUint32(argumentsAt + i * ARGUMENT_BYTES, true);
      return type === this.handleType ? this.get(word) : word;
    });
    return this.hold(
      constructs
        ? new (callee as Constructor)(...values)
        : (callee as Callable).apply(owner, values),
    );
  }
}
