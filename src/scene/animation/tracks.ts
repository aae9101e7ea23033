import { codeOf, errorFrom, invalidArgument } from '../../errors/mortise-error.js';
import type { ModelClip } from '../../formats/model/model.js';
import { keysOf } from '../../formats/model/track-keys.js';
import type { Keys } from '../../math/key-sampler.js';
import { POSITION, ROTATION, SCALE } from '../../math/transform.js';

/** In place of a field of a pose. */
export const WEIGHTS = -1;
const FIELDS = { translation: POSITION, rotation: ROTATION, scale: SCALE, weights: WEIGHTS };

/** A track that has been checked, with what it drives. */
export interface Track extends Keys {
  readonly node: number;
  readonly field: number;
}

// It holds only what follows from the clip, which is not changed, so engines share nothing by it.
const checked = /* @__PURE__ */ new WeakMap<ModelClip, readonly Track[]>();

export function tracksOf(clip: ModelClip): readonly Track[] {
  try {
    if (!(clip.duration >= 0)) {
      throw invalidArgument('Its duration', 'seconds, 0 or more', clip.duration);
    }
    const tracks =
      checked.get(clip) ??
      clip.tracks.map((track) => {
        const { times, values, size, interpolation, isRotation } = keysOf(track);
        return {
          times,
          values,
          size,
          interpolation,
          isRotation,
          node: track.node,
          field: FIELDS[track.property],
        };
      });
    checked.set(clip, tracks);
    return tracks;
  } catch (cause) {
    throw errorFrom(codeOf(cause) ?? 'invalid-argument', `Clip "${clip.name}"`, cause);
  }
}
