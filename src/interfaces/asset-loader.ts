import { listToken, token, type Token } from '../wiring/token.js';

/** Names a kind of asset and its type. */
export type AssetType<T> = Token<T>;

/**
 * Makes an asset type, for a loader to serve and `Assets.load` to ask for.
 *
 * @example
 * export const LevelAsset = assetType<Level>('level');
 */
export function assetType<T>(name: string): AssetType<T> {
  return token<T>(name);
}

export interface AssetFile {
  /** The resolved path. */
  readonly path: string;
  readonly bytes: Uint8Array;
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

export const AssetLoaders = listToken<AssetLoader>('AssetLoaders');
