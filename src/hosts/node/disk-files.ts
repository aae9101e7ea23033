import { readdir, readFile } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { errorFrom, MortiseError } from '../../errors/mortise-error.js';
import type { Files, ReadOptions } from '../../interfaces/files.js';
import { fetchBytes } from '../shared/fetch-bytes.js';
import { matchCase } from '../shared/match-case.js';

const WEB_URL = /^(https?|data|blob):/i;

/**
 * Files on disk, and by URL. `nodeHost` uses it; a test on `testHost` can, to load real art.
 *
 * @param root The folder that relative paths start from, as a path or a `file:` URL.
 * @example
 * overrides: [bind(Files).toValue(diskFiles('public'))]
 */
export function diskFiles(root: string | URL = '.'): Files {
  const folder = resolve(toPath(String(root)));
  return {
    resolve(path, beside) {
      if (WEB_URL.test(path)) return path;
      if (beside && WEB_URL.test(beside)) return new URL(path, beside).href;
      return resolve(folder, beside ? dirname(toPath(beside)) : '', toPath(path));
    },
    read: (path, options) => (WEB_URL.test(path) ? fetchBytes : readFromDisk)(path, options),
    matchCase: (path, beside) =>
      matchCase(path, (within) =>
        WEB_URL.test(beside)
          ? []
          : readdir(resolve(folder, dirname(toPath(beside)), within)).catch(() => []),
      ),
  };
}

export function toPath(pathOrUrl: string): string {
  return pathOrUrl.startsWith('file:') ? fileURLToPath(pathOrUrl) : pathOrUrl;
}

async function readFromDisk(
  path: string,
  { signal, onProgress }: ReadOptions = {},
): Promise<Uint8Array> {
  const contents = await readFile(path, { signal }).catch((cause: unknown) => {
    const { code } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') {
      throw new MortiseError('file-missing', `"${path}" was not found.`);
    }
    throw errorFrom('file-unreadable', `Cannot read "${path}"`, cause);
  });
  onProgress?.({ loaded: contents.length, total: contents.length });
  // A Buffer's `slice` shares memory where a Uint8Array's copies, which would surprise a loader.
  return new Uint8Array(contents.buffer, contents.byteOffset, contents.length);
}
