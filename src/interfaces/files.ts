import type { FileLimits } from '../errors/file-limits.js';
import { token } from '../wiring/token.js';

/** How much of one file has arrived. */
export interface Progress {
  /** Bytes so far. */
  readonly loaded: number;
  /** Bytes in all, if that is known. */
  readonly total: number | undefined;
}

/** Cancels a read, or follows its progress. */
export interface ReadOptions {
  readonly signal?: AbortSignal;
  readonly onProgress?: (progress: Progress) => void;
}

/** The host's files: by URL, on disk or in memory. Games load through `Assets`. */
export interface Files {
  /** The full name of `path`, taken from the folder of the file `beside`, or else from the root. */
  resolve(path: string, beside?: string): string;
  /**
   * Reads a resolved path. Rejects with `file-missing` or `file-unreadable`, naming it, or with
   * `limit-exceeded` past `limits.bytes`.
   */
  read(
    path: string,
    options?: ReadOptions & { readonly limits?: Required<FileLimits> },
  ): Promise<Uint8Array>;
  /**
   * Where a resolved path leads through symbolic links, whether or not it is there. A final
   * separator is kept. A host that has no links leaves this out.
   */
  realPath?(path: string): string;
  /**
   * How a path from the folder of the file `beside` is really spelled, if it is there in any letter
   * case. A host that cannot list a folder leaves this out.
   */
  matchCase?(path: string, beside: string): Promise<string | undefined>;
}

export const Files = token<Files>('Files');
