import { stat } from 'node:fs/promises';
import { dirname, isAbsolute, join, relative, resolve, sep } from 'node:path';
import type { IncludeSearch } from '../../effects/loading/with-includes.js';
import { MortiseError } from '../../errors/mortise-error.js';
import type { Files } from '../../interfaces/files.js';
import { diskFiles } from './disk-files.js';

/** A file's name from `root`, as errors and bundles have it on every machine. */
export function nameFrom(root: string, path: string): string {
  return relative(root, resolve(root, path)).replaceAll(sep, '/');
}

/** Source code on disk, named from `root` unless by an absolute path. It never uses the network. */
export function sourceFiles(root: string, onRead?: (name: string) => void): Files {
  const disk = diskFiles(root);
  return {
    resolve(path, beside = '') {
      const full = resolve(root, dirname(beside), path);
      return isAbsolute(beside) ? full : nameFrom(root, full);
    },
    async read(name) {
      onRead?.(name);
      const path = resolve(root, name);
      // A device or a pipe might never end.
      if ((await stat(path).catch(() => undefined))?.isFile() === false) {
        throw new MortiseError('file-invalid', `"${name}" is not a file.`);
      }
      return disk.read(path);
    },
    matchCase: async (path, beside) => disk.matchCase?.(path, resolve(root, beside)),
  };
}

/** Looks beside the including file, then beside the effect's own, then in each folder. */
export function searchFrom(
  files: Files,
  file: string,
  folders: readonly string[] = [],
): IncludeSearch {
  return { files, besides: [file, ...folders.map((folder) => join(folder, 'file'))] };
}
