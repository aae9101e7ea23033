import { MortiseError } from '../../errors/mortise-error.js';
import type { SaveBackend } from '../../interfaces/saves.js';
import { storageFull } from '../shared/storage-full.js';

const TABLE = 'saves';

/**
 * Saves in IndexedDB. A game has a database of its own.
 *
 * @param game Names the database. If left out, the path of the page does.
 * @example
 * overrides: [bind(SaveBackend).toValue(browserSaves('nova-raid'))]
 */
export function browserSaves(game?: string): SaveBackend {
  /** Opens the database for each use, so that no idle connection can block another tab. */
  const transact = async <T>(
    mode: IDBTransactionMode,
    work: (table: IDBObjectStore, fail: (cause: unknown) => void) => IDBRequest<T>,
  ): Promise<T> => {
    const database = await open(game);
    let thrown: unknown;
    try {
      const transaction = database.transaction(TABLE, mode, { durability: 'strict' });
      const request = work(transaction.objectStore(TABLE), (cause) => {
        thrown = cause;
        transaction.abort();
      });
      const completed = await new Promise((resolve) => {
        transaction.oncomplete = () => resolve(true);
        transaction.onabort = () => resolve(false);
      });
      if (completed) return request.result;
      thrown ??= transaction.error ?? new Error('The browser abandoned the transaction.');
    } finally {
      database.close();
    }
    const full = thrown instanceof Error && thrown.name === 'QuotaExceededError';
    throw full ? storageFull("The browser's storage", thrown) : thrown;
  };

  return {
    read: async (name) => toText(await transact<unknown>('readonly', (table) => table.get(name))),
    async update(name, change) {
      // One transaction, so that no other tab can write between the look and the change.
      await transact('readwrite', (table, fail) => {
        const request = table.get(name);
        request.onsuccess = () => {
          try {
            table.put(change(toText(request.result)), name);
          } catch (cause) {
            fail(cause);
          }
        };
        return request;
      });
    },
    delete: (name) => transact('readwrite', (table) => table.delete(name)),
    async list() {
      const keys = await transact('readonly', (table) => table.getAllKeys());
      return keys.filter((key) => typeof key === 'string');
    },
  };
}

function open(game: string | undefined): Promise<IDBDatabase> {
  return new Promise((resolve, reject) => {
    if (typeof indexedDB === 'undefined') {
      throw new MortiseError('storage-failed', 'There is no IndexedDB here. Override SaveBackend.');
    }
    const name = game ?? location.pathname.replace(/\/index\.html?$/, '/');
    const request = indexedDB.open(`mortise:${name}`, 1);
    request.onupgradeneeded = () => request.result.createObjectStore(TABLE);
    request.onsuccess = () => resolve(request.result);
    request.onerror = () => reject(request.error ?? new Error('The database would not open.'));
  });
}

/** What is not text reads as a damaged save. */
function toText(stored: unknown): string | undefined {
  return stored === undefined || typeof stored === 'string' ? stored : '';
}
