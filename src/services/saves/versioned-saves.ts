import type { Limits } from '../../errors/file-limits.js';
import { codeOf, errorFrom, messageOf, MortiseError } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { plainJson } from '../../formats/json/plain-json.js';
import { limitsFrom, type LimitOptions } from '../../formats/limit-options.js';
import type { Save, SaveBackend, SaveStore, SaveWriteOptions } from '../../interfaces/saves.js';
import { checkSave, checkSaveName } from './check-save.js';
import { readSaveFile, writeSaveFile } from './save-file.js';

/**
 * A `SaveStore` with no engine, for a tool or a server.
 *
 * @example
 * const store = createSaveStore(diskSaves('saves'));
 */
export function createSaveStore(backend: SaveBackend, options: LimitOptions = {}): SaveStore {
  return new VersionedSaves(backend, limitsFrom('createSaveStore', options));
}

class VersionedSaves implements SaveStore {
  private last: Promise<unknown> = Promise.resolve();

  constructor(
    private readonly backend: SaveBackend,
    private readonly limits: Limits,
  ) {}

  async read<T>(save: Save<T>): Promise<T> {
    checkSave(save);
    const initial = plainJson(save.initial, `The initial value of the save "${save.name}"`);
    return this.inTurn(`read the save "${save.name}"`, async () => {
      const text = await this.backend.read(save.name);
      return text === undefined
        ? (JSON.parse(initial) as T)
        : readSaveFile(save, text, this.limits);
    });
  }

  async write<T>(save: Save<T>, value: T, options: SaveWriteOptions = {}): Promise<void> {
    checkSave(save);
    checkOptionNames('write', options, ['overwrite']);
    const text = writeSaveFile(save, value, this.limits);
    const replace = (stored: string | undefined): string => {
      if (stored !== undefined && !options.overwrite) checkReadable(save, stored, this.limits);
      return text;
    };
    const put = (): Promise<void> => this.backend.update(save.name, replace);
    return this.inTurn(`write the save "${save.name}"`, put);
  }

  async delete(name: string): Promise<void> {
    checkSaveName(name);
    return this.inTurn(`delete the save "${name}"`, () => this.backend.delete(name));
  }

  list(): Promise<string[]> {
    return this.inTurn('list the saves', async () => (await this.backend.list()).toSorted());
  }

  /** Lets the writes that were begun finish. */
  async dispose(): Promise<void> {
    await this.last;
  }

  private inTurn<T>(what: string, work: () => Promise<T>): Promise<T> {
    const done = this.last.then(work);
    this.last = done.catch(() => undefined);
    return done.catch((cause: unknown) => {
      throw errorFrom(codeOf(cause) ?? 'storage-failed', `Cannot ${what}`, cause);
    });
  }
}

/** What this game cannot read, a newer or mended one may, so it is not thrown away unasked. */
function checkReadable(save: Save<unknown>, stored: string, limits: Limits): void {
  try {
    readSaveFile(save, stored, limits);
  } catch (cause) {
    const advice = 'To replace it all the same, pass { overwrite: true }.';
    const message = `the stored one cannot be read, and was kept. ${messageOf(cause)} ${advice}`;
    throw new MortiseError(codeOf(cause) ?? 'file-invalid', message, { cause });
  }
}
