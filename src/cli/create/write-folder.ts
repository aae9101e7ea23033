import { mkdir, readdir, rm, writeFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { cannotWrite } from '../write-output.js';
import type { NamedFile } from './own-package.js';

/** Throws unless the folder is empty or absent. */
export async function checkEmpty(folder: string): Promise<void> {
  const names = await readdir(folder).catch((cause: unknown) => {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT') return [];
    if (code === 'ENOTDIR') {
      throw new Error(`"${folder}" is not a folder. Name a new or empty one.`);
    }
    throw cannotWrite(folder, cause);
  });
  if (names.length > 0) throw new Error(`"${folder}" is not empty. Name a new or empty folder.`);
}

/** Writes all the files, or else takes away what it made. It never replaces one. */
export async function writeFolder(folder: string, files: readonly NamedFile[]): Promise<void> {
  const made: string[] = [];
  try {
    for (const [name, bytes] of files) {
      const path = resolve(folder, name);
      const firstNewFolder = await mkdir(dirname(path), { recursive: true });
      if (firstNewFolder) made.push(firstNewFolder);
      await writeFile(path, '', { flag: 'wx' });
      made.push(path);
      await writeFile(path, bytes);
    }
  } catch (cause) {
    for (const path of made) await rm(path, { recursive: true, force: true });
    throw cannotWrite(folder, cause);
  }
}
