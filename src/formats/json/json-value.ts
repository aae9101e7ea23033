import type { MortiseError } from '../../errors/mortise-error.js';
import { invalidFile } from '../invalid-file.js';

/**
 * A place in the file's JSON, which may hold nothing. Every read checks the type, and a fault
 * gives the path. A read with no fallback requires the value.
 */
export class JsonValue {
  readonly #value: unknown;

  /** @param format What errors call the file, such as `'glTF'`. */
  constructor(
    value: unknown,
    private readonly format: string,
    readonly path = '',
  ) {
    this.#value = value;
  }

  get exists(): boolean {
    return this.#value !== undefined;
  }

  /** For a place where a file may put anything. */
  get unchecked(): unknown {
    return this.#value;
  }

  /** For `json.optional?.number()`. */
  get optional(): this | undefined {
    return this.exists ? this : undefined;
  }

  get(key: string): JsonValue {
    const members = this.#members();
    return new JsonValue(
      Object.hasOwn(members, key) ? members[key] : undefined,
      this.format,
      this.path ? `${this.path}.${key}` : key,
    );
  }

  keys(): string[] {
    return Object.keys(this.#members());
  }

  /** Empty if there is nothing here. */
  items(): JsonValue[] {
    if (!this.exists) return [];
    if (!Array.isArray(this.#value)) throw this.#mustBe('an array');
    return this.#value.map((item, i) => new JsonValue(item, this.format, `${this.path}[${i}]`));
  }

  string(fallback?: string): string {
    const value = this.#or(fallback);
    if (typeof value !== 'string') throw this.#mustBe('a string');
    return value;
  }

  boolean(): boolean {
    const value = this.#or(false);
    if (typeof value !== 'boolean') throw this.#mustBe('true or false');
    return value;
  }

  number(fallback?: number): number {
    if (!this.exists && fallback !== undefined) return fallback;
    if (!Number.isFinite(this.#value)) throw this.#mustBe('a number');
    return this.#value as number;
  }

  count(fallback?: number): number {
    const value = this.number(fallback);
    if (!Number.isSafeInteger(value) || value < 0) throw this.#mustBe('a whole number, 0 or more');
    return value;
  }

  /** As many numbers as the fallback has. */
  numbers<T extends readonly number[]>(fallback: readonly [...T]): { [K in keyof T]: number } {
    const values = this.exists ? this.items().map((item) => item.number()) : [...fallback];
    if (values.length !== fallback.length) throw this.#mustBe(`${fallback.length} numbers`);
    return values as { [K in keyof T]: number };
  }

  /** An index of a list of this length. */
  index({ length }: { readonly length: number }): number {
    const index = this.count();
    if (index >= length) throw this.fault(`is ${index}, but its list has ${length} in all`);
    return index;
  }

  /** The item that this is an index of. */
  pick<T>(list: readonly T[]): T {
    return list[this.index(list)];
  }

  /** What this code or word stands for. */
  choice<T>(meanings: Readonly<Record<string, T>>, fallback?: string | number): T {
    const key = this.#or(fallback);
    if ((typeof key === 'string' || typeof key === 'number') && Object.hasOwn(meanings, key)) {
      return meanings[key];
    }
    throw this.#mustBe(`one of ${Object.keys(meanings).join(', ')}`);
  }

  fault(problem: string, options?: ErrorOptions): MortiseError {
    return invalidFile(this.format, `${this.path || 'its JSON'} ${problem}`, options);
  }

  #or(fallback: unknown): unknown {
    return this.exists ? this.#value : fallback;
  }

  #members(): Readonly<Record<string, unknown>> {
    const value = this.#or({});
    if (typeof value !== 'object' || !value || Array.isArray(value)) {
      throw this.#mustBe('an object');
    }
    return value as Record<string, unknown>;
  }

  #mustBe(rule: string): MortiseError {
    const value = this.#value;
    if (!this.exists) return this.fault(`is missing, and must be ${rule}`);
    if (Array.isArray(value)) return this.fault(`must be ${rule}, not an array of ${value.length}`);
    const isObject = typeof value === 'object' && value !== null;
    const found = isObject ? 'an object' : JSON.stringify(value).slice(0, 40);
    return this.fault(`must be ${rule}, not ${found}`);
  }
}
