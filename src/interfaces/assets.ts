import { listToken, token } from '../wiring/token.js';
import type { AssetFile, AssetType } from './asset-loader.js';
import type { FileLimits } from './file-limits.js';
import type { ReadOptions } from './files.js';

/** What every `load` takes. */
export interface LoadOptions extends ReadOptions {
  /**
   * The file that names the path. A relative path starts from its folder, in place of the root, and
   * may lead only into that folder, the host's root or the `AssetRoots`.
   */
  readonly beside?: string;
}

/** Counts for a loading bar. They start again from 0 with the first load after a quiet spell. */
export interface AssetProgress {
  readonly started: number;
  /** Loaded, failed or cancelled. */
  readonly finished: number;
  /** From 0 to 1. Each file weighs the same, and counts in part while it arrives. */
  readonly fraction: number;
}

/**
 * Loads files as typed values.
 *
 * @example
 * const level = await assets.load(JsonAsset, 'level.json');
 */
export interface Assets {
  /**
   * The full name of a path, as errors and cache keys have it. With `beside`, it throws
   * `file-invalid` if the path leaves the asset roots.
   */
  resolve(path: string, beside?: string): string;
  /**
   * Requests that overlap share one load, which stops when the last of them is cancelled. Nothing
   * is kept afterwards, so a failure can simply be tried again.
   *
   * @example
   * const level = await assets.load(JsonAsset, 'levels/1.json', { signal });
   */
  load<T>(type: AssetType<T>, path: string, options?: LoadOptions): Promise<T>;
  /** Runs the loaders on bytes that you hold already, such as a picture inside a model. */
  decode<T>(type: AssetType<T>, file: Omit<AssetFile, 'limits'>): Promise<T>;
  /** The game's `FileLimits`, with the defaults filled in. */
  readonly limits: Required<FileLimits>;
  readonly progress: AssetProgress;
}

export const Assets = token<Assets>('Assets');

/**
 * Folders and origins that a file may refer into, besides its own folder and the host's root.
 *
 * @example
 * contribute(AssetRoots).toValue('https://cdn.example.com/textures')
 */
export const AssetRoots = listToken<string>('AssetRoots');
