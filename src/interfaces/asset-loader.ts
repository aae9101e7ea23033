import type { FileLimits } from '../errors/file-limits.js';
import { listToken } from '../wiring/token.js';

/** Names a kind of asset and its type. */
export interface AssetType<T> {
  readonly name: string;
  /** The type's own way to load, used when no contributed loader accepts the file. */
  readonly load?: (file: AssetFile) => T | Promise<T>;
}

/**
 * Makes an asset type, for `Assets.load` to ask for and loaders to serve.
 *
 * @example
 * export const LevelAsset = assetType('level', ({ bytes }) => parseLevel(bytes));
 */
export function assetType<T>(name: string, load?: AssetType<T>['load']): AssetType<T> {
  return { name, load };
}

/** A file that has been read, as a loader is given it. */
export interface AssetFile {
  /** The resolved path. */
  readonly path: string;
  readonly bytes: Uint8Array;
  /** The limits in force, for the loader to hold the file to. */
  readonly limits: Required<FileLimits>;
  /** Loads a file that this one refers to, relative to this one and cancelled with it. */
  load<T>(type: AssetType<T>, path: string): Promise<T>;
}

/** Turns a file into an asset. Of those that accept a file, the last contributed is used. */
export interface AssetLoader<T = unknown> {
  readonly type: AssetType<T>;
  /** Left out, it accepts every file asked for as its type. */
  accepts?(file: AssetFile): boolean;
  /** What it throws reaches the caller with the file's name added. */
  load(file: AssetFile): T | Promise<T>;
}

/** Contribute to this to load another format. */
export const AssetLoaders = listToken<AssetLoader>('AssetLoaders');
