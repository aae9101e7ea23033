import { unknownName } from '../../errors/mortise-error.js';
import type { SaveBackend } from '../../interfaces/saves.js';
import { storageFull } from '../shared/storage-full.js';

/** Saves in memory, which a test can fill up or damage. */
export class MemorySaves implements SaveBackend {
  /** The text of each save, by name. */
  readonly stored = new Map<string, string>();
  /** While true, every write fails with `storage-full`. */
  full = false;

  /** Cuts a stored save short. */
  corrupt(name: string): void {
    const text = this.stored.get(name);
    if (text === undefined) throw unknownName('save', name, this.stored.keys());
    this.stored.set(name, text.slice(0, text.length >> 1));
  }

  read(name: string): Promise<string | undefined> {
    return Promise.resolve(this.stored.get(name));
  }

  update(name: string, change: (stored: string | undefined) => string): Promise<void> {
    return new Promise((resolve) => {
      const text = change(this.stored.get(name));
      if (this.full) throw storageFull('The storage');
      this.stored.set(name, text);
      resolve();
    });
  }

  delete(name: string): Promise<void> {
    this.stored.delete(name);
    return Promise.resolve();
  }

  list(): Promise<string[]> {
    return Promise.resolve([...this.stored.keys()]);
  }
}
