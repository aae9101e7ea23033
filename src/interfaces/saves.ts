import { listToken, token } from '../wiring/token.js';

/**
 * Describes one save, which holds a `T`.
 *
 * @example
 * const best: Save<{ score: number }> = { name: 'best', version: 1, initial: { score: 0 } };
 */
export interface Save<T> {
  /** Up to 64 lower-case letters, digits, `-` and `_`. */
  readonly name: string;
  /** A whole number from 1. Raise it, and add a migration, when the shape of `T` changes. */
  readonly version: number;
  /** What `read` gives a copy of while nothing is stored. */
  readonly initial: T;
  /** By the version that each starts from: `migrations[1]` turns version 1 into version 2. */
  readonly migrations?: Readonly<Record<number, (old: never) => unknown>>;
}

/** The options of `SaveStore.write`. */
export interface SaveWriteOptions {
  /** Replaces even a save that cannot be read: one that is damaged, newer or will not migrate. */
  readonly overwrite?: boolean;
}

/**
 * Keeps plain data between runs. Calls take effect in the order they were made, and one that fails
 * leaves what was stored untouched. It needs the `saves` module.
 *
 * @example
 * const { score } = await store.read(best);
 * await store.write(best, { score: score + 1 });
 */
export interface SaveStore {
  /** The stored value, migrated to the save's version; or its `initial`, if there is none. */
  read<T>(save: Save<T>): Promise<T>;
  /** Stores the value as it is at the call, whole or not at all. */
  write<T>(save: Save<T>, value: NoInfer<T>, options?: SaveWriteOptions): Promise<void>;
  /** Removes a save, readable or not, if there is one. */
  delete(name: string): Promise<void>;
  /** The names of the stored saves, sorted. */
  list(): Promise<string[]>;
}

export const SaveStore = token<SaveStore>('SaveStore');

/** Where a `SaveStore` keeps its text: IndexedDB, a folder, memory, or a place of your own. */
export interface SaveBackend {
  read(name: string): Promise<string | undefined>;
  /**
   * Stores what `change` makes of the present text, whole or not at all. If `change` throws, so
   * does this. With no room, it throws a `MortiseError` with the code `storage-full`.
   */
  update(name: string, change: (stored: string | undefined) => string): Promise<void>;
  delete(name: string): Promise<void>;
  list(): Promise<string[]>;
}

/** The back end in use. Override it to keep saves elsewhere. */
export const SaveBackend = token<SaveBackend>('SaveBackend');

/** A host contributes its back end here. The last is used; with none, the browser's. */
export const SaveBackends = listToken<SaveBackend>('SaveBackends');
