import { realpathSync } from 'node:fs';
import { readdir, readFile, stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, parse, resolve, sep } from 'node:path';
import { fileURLToPath } from 'node:url';
import { checkLimit, DEFAULT_LIMITS } from '../../errors/file-limits.js';
import { codeOf, errorFrom, MortiseError } from '../../errors/mortise-error.js';
import type { Files } from '../../interfaces/files.js';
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
  const readFromWeb = fetchBytes.bind(undefined, []);
  return {
    resolve(path, beside) {
      if (WEB_URL.test(path)) return new URL(path).href;
      if (beside && WEB_URL.test(beside)) return new URL(path, beside).href;
      return resolve(folder, beside ? dirname(toPath(beside)) : '', toPath(path));
    },
    read: (path, options) => (WEB_URL.test(path) ? readFromWeb : readFromDisk)(path, options),
    realPath,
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

function realPath(path: string): string {
  if (!isAbsolute(path) || dirname(path) === path) return path;
  const end = path.endsWith(sep) ? sep : '';
  // Down from the root, since a name may be far longer than what is there of it.
  let real = parse(path).root;
  const names = path.slice(real.length).split(sep);
  let found = 0;
  try {
    for (; found < names.length; found++) real = realpathSync.native(join(real, names[found]));
  } catch {
    // What is not there leads nowhere else.
  }
  return join(real, names.slice(found).join(sep), end);
}

/** No file has such a name, so trying again would not help. */
const NO_SUCH_FILE = ['EISDIR', 'ENAMETOOLONG', 'ERR_INVALID_ARG_VALUE'];

const readFromDisk: Files['read'] = async (
  path,
  { signal, onProgress, limits = DEFAULT_LIMITS } = {},
) => {
  let contents: Uint8Array;
  try {
    const found = await stat(path);
    if (found.isFile()) checkLimit(limits, 'bytes', found.size, 'its size');
    contents = await readFile(path, { signal });
  } catch (cause) {
    const { code = '' } = cause as NodeJS.ErrnoException;
    if (code === 'ENOENT' || code === 'ENOTDIR') {
      throw new MortiseError('file-missing', `"${path}" was not found.`);
    }
    const fault = NO_SUCH_FILE.includes(code) ? 'file-missing' : 'file-unreadable';
    throw errorFrom(codeOf(cause) ?? fault, `Cannot read "${path}"`, cause);
  }
  onProgress?.({ loaded: contents.length, total: contents.length });
  // A Buffer's `slice` shares memory where a Uint8Array's copies, which would surprise a loader.
  return new Uint8Array(contents.buffer, contents.byteOffset, contents.length);
};
