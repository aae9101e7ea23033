import { ValueBridge } from './value-bridge.js';

type Native = (...words: number[]) => number;
type Argument = number | boolean | Uint8Array;

const PAGE_BYTES = 2 ** 16;
const ETC1S_CLASS = 'LowLevelETC1SImageTranscoder';

/**
 * One running copy of the Basis transcoder, whose memory is freed with it.
 *
 * The script that Emscripten ships beside the WebAssembly makes code from strings, which a content
 * security policy forbids. This takes its place, for the few functions that are needed.
 */
export class Transcoder {
  readonly #values = new ValueBridge(() => this.#memory.buffer);
  readonly #functions = new Map<string, Native>();
  readonly #memory: WebAssembly.Memory;
  readonly #table: WebAssembly.Table;
  #etc1sType = 0;
  #etc1sObject = 0;

  constructor(module: WebAssembly.Module) {
    const ignored = WebAssembly.Module.imports(module).map(({ name }) => [name, () => 0] as const);
    const imports = { ...Object.fromEntries(ignored), ...this.#imports() };
    const { exports } = new WebAssembly.Instance(module, { a: imports });
    // The build's minified names for its memory, its table and its start-up.
    this.#memory = exports.L as WebAssembly.Memory;
    this.#table = exports.P as WebAssembly.Table;
    (exports.M as Native)();
    this.call('initializeBasis');
    this.#etc1sObject = this.call(ETC1S_CLASS);
  }

  /** Calls a function, or a method of the one ETC1S decoder. */
  call(name: string, ...given: Argument[]): number {
    const native = this.#functions.get(name);
    if (!native) throw new Error(`The transcoder has no function ${name}.`);
    return native(...given.map((it) => (typeof it === 'object' ? this.#values.hold(it) : +it)));
  }

  #bind(name: string, invoker: number, target: number, isMethod = false): void {
    const invoke = this.#table.get(invoker) as Native;
    this.#functions.set(name, (...words) =>
      isMethod ? invoke(target, this.#etc1sObject, ...words) : invoke(target, ...words),
    );
  }

  /** By the build's minified names. Each comment gives Emscripten's. */
  #imports(): Record<string, (...words: number[]) => unknown> {
    const values = this.#values;
    const fail = (): never => {
      throw new Error('The transcoder gave up.');
    };
    return {
      // __cxa_throw, _abort_js
      K: fail,
      G: fail,
      // _emscripten_memcpy_js
      F: (to, from, length) =>
        new Uint8Array(this.#memory.buffer).copyWithin(to, from, from + length),
      // emscripten_resize_heap
      D: (size) =>
        this.#memory.grow(Math.ceil(((size >>> 0) - this.#memory.buffer.byteLength) / PAGE_BYTES)),
      // fd_write, which only a failed assertion reaches
      y: fail,
      // _embind_register_emval
      H: (type) => (values.handleType = type),
      // _embind_register_function
      i: (name, _count, _types, _signature, invoker, target) =>
        this.#bind(values.textAt(name), invoker, target),
      // _embind_register_class
      w: (type, ...rest) => {
        if (values.textAt(rest[9]) === ETC1S_CLASS) this.#etc1sType = type;
      },
      // _embind_register_class_constructor
      v: (type, _count, _types, _signature, invoker, target) => {
        if (type === this.#etc1sType) this.#bind(ETC1S_CLASS, invoker, target);
      },
      // _embind_register_class_function
      d: (type, name, _count, _types, _signature, invoker, target) => {
        if (type === this.#etc1sType) this.#bind(values.textAt(name), invoker, target, true);
      },
      // _emval_new_cstring
      h: (text) => values.hold(values.textAt(text)),
      // _emval_get_global, only ever for Uint8Array
      x: () => values.hold(Uint8Array),
      // _emval_get_module_property, only ever for the heap
      r: () => values.hold(new Int8Array(this.#memory.buffer)),
      // _emval_get_property
      g: (owner, key) => values.hold(values.property(owner, values.get(key))),
      // _emval_as, only ever for a length
      n: (handle) => values.get(handle),
      // _emval_get_method_caller
      j: (count, types, kind) => values.addSignature(count, types, kind),
      // _emval_call
      q: (signature, callee, _destructors, at) =>
        values.call(signature, values.get(callee), undefined, at),
      // _emval_call_method
      p: (signature, owner, name, _destructors, at) =>
        values.call(signature, values.property(owner, values.textAt(name)), values.get(owner), at),
    };
  }
}
