import { checkLimit, DEFAULT_LIMITS } from '../../errors/file-limits.js';
import { errorFrom, MortiseError } from '../../errors/mortise-error.js';
import type { Files } from '../../interfaces/files.js';
import { fetchBytes } from '../shared/fetch-bytes.js';
import { matchCase } from '../shared/match-case.js';

export type FileContents = Uint8Array | string;

/** Such a URL leads to no server or disk. */
const LOCAL_URL = /^(data|blob):/;

/** Files in memory. Paths use `/`, and resolve to ones that begin with it. */
export class MemoryFiles implements Files {
  /** Every resolved path that has been asked for, found or not, in order. */
  readonly reads: string[] = [];
  private readonly contents = new Map<string, Uint8Array>();

  constructor(files: Readonly<Record<string, FileContents>> = {}) {
    for (const [path, contents] of Object.entries(files)) this.write(path, contents);
  }

  write(path: string, contents: FileContents): void {
    const bytes = typeof contents === 'string' ? new TextEncoder().encode(contents) : contents;
    this.contents.set(this.resolve(path), bytes);
  }

  delete(path: string): void {
    this.contents.delete(this.resolve(path));
  }

  resolve(path: string, beside = ''): string {
    if (LOCAL_URL.test(path)) return path;
    const folder = path.startsWith('/') ? [] : beside.split('/').slice(0, -1);
    const names: string[] = [];
    for (const name of [...folder, ...path.split('/')]) {
      if (name === '..') names.pop();
      else if (name && name !== '.') names.push(name);
    }
    return `/${names.join('/')}`;
  }

  matchCase(path: string, beside: string): Promise<string | undefined> {
    return matchCase(path, (within) => {
      const folder = this.resolve(within, beside).replace(/\/?$/, '/');
      const inside = [...this.contents.keys()].filter((file) => file.startsWith(folder));
      return inside.map((file) => file.slice(folder.length).split('/')[0]);
    });
  }

  read(path: string, options: Parameters<Files['read']>[1] = {}): Promise<Uint8Array> {
    const { onProgress, limits = DEFAULT_LIMITS } = options;
    this.reads.push(path);
    if (LOCAL_URL.test(path)) return fetchBytes([], path, options);
    return Promise.resolve(this.contents.get(path)).then((bytes) => {
      if (!bytes) {
        throw new MortiseError(
          'file-missing',
          `"${path}" was not found among the files in memory.`,
        );
      }
      try {
        checkLimit(limits, 'bytes', bytes.length, 'its size');
      } catch (cause) {
        throw errorFrom('limit-exceeded', `Cannot read "${path}"`, cause);
      }
      onProgress?.({ loaded: bytes.length, total: bytes.length });
      return new Uint8Array(bytes);
    });
  }
}
