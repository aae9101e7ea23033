import type { SpriteLook } from '../../interfaces/sprite-batch.js';

/** A copy of a draw's options that stays as it is when the caller reuses them, or their source. */
export function snapshotOf<Options extends Pick<SpriteLook, 'source'>>(options: Options): Options {
  return { ...options, ...(options.source && { source: { ...options.source } }) };
}
