import { randomUUID } from 'node:crypto';
import { mkdir, readdir, readFile, rename, rm, writeFile } from 'node:fs/promises';
import { join, resolve } from 'node:path';
import type { SaveBackend } from '../../interfaces/saves.js';
import { checkSaveName, isSaveName } from '../../services/saves/check-save.js';
import { decodeText } from '../../text/decode-text.js';
import { storageFull } from '../shared/storage-full.js';
import { toPath } from './disk-files.js';

/**
 * Saves as files in a folder, which is made at the first write.
 *
 * @param folder A path or a `file:` URL.
 * @example
 * const store = createSaveStore(diskSaves('saves'));
 */
export function diskSaves(folder: string | URL): SaveBackend {
  const root = resolve(toPath(String(folder)));
  // The prefix keeps clear of the names that Windows reserves, such as `con`.
  const pathOf = (name: string): string => join(root, `save-${checkSaveName(name)}.json`);
  const read = async (name: string): Promise<string | undefined> =>
    readFile(pathOf(name)).then(toText, ignoreMissing);

  return {
    read,
    async update(name, change) {
      const text = change(await read(name));
      const draft = `${pathOf(name)}.${randomUUID()}.tmp`;
      try {
        await mkdir(root, { recursive: true });
        // On the disk before it takes the name, so that a power cut leaves one whole file.
        await writeFile(draft, text, { flush: true });
        await rename(draft, pathOf(name));
      } catch (cause) {
        await rm(draft, { force: true }).catch(() => undefined);
        const { code } = cause as NodeJS.ErrnoException;
        if (code !== 'ENOSPC' && code !== 'EDQUOT') throw cause;
        throw storageFull(`The disk that holds "${root}"`, cause);
      }
    },
    delete: async (name) => rm(pathOf(name), { force: true }),
    async list() {
      const files = (await readdir(root).catch(ignoreMissing)) ?? [];
      return files.flatMap((file) => /^save-(.+)\.json$/.exec(file)?.[1] ?? []).filter(isSaveName);
    },
  };
}

function ignoreMissing(error: unknown): undefined {
  if ((error as NodeJS.ErrnoException).code !== 'ENOENT') throw error;
}

function toText(bytes: Uint8Array): string {
  try {
    return decodeText(bytes);
  } catch {
    // The checksum will report the damage, and the save can still be overwritten.
    return new TextDecoder().decode(bytes);
  }
}
