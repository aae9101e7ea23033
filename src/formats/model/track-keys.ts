import { invalidArgument } from '../../errors/mortise-error.js';
import type { Keys } from '../../math/key-sampler.js';
import type { ModelTrack } from './model.js';

const SIZES: Partial<Record<string, number>> = { translation: 3, rotation: 4, scale: 3 };

/** Checks a track, and gives it as a `KeySampler` takes it. */
export function keysOf({ node, property, interpolation, times, values }: ModelTrack): Keys {
  const what = `The ${property} track of node ${node}`;
  if (property !== 'weights' && !SIZES[property]) {
    throw invalidArgument(
      "A track's property",
      'translation, rotation, scale or weights',
      property,
    );
  }
  if (!['step', 'linear', 'cubic'].includes(interpolation)) {
    throw invalidArgument(`${what}'s interpolation`, 'step, linear or cubic', interpolation);
  }
  if (!(times.length > 0 && times.every((time, at) => time >= times[Math.max(at - 1, 0)]))) {
    throw invalidArgument(
      `${what}'s times`,
      'one or more, never decreasing',
      times.slice(0, 8).join(', ') || 'none',
    );
  }
  const count = times.length * (interpolation === 'cubic' ? 3 : 1);
  const size = SIZES[property] ?? Math.max(Math.round(values.length / count), 1);
  if (values.length !== size * count) {
    throw invalidArgument(
      `${what}'s values`,
      `${size * count} for ${times.length} keys`,
      values.length,
    );
  }
  return {
    times: floats(times),
    values: floats(values),
    size,
    interpolation,
    isRotation: property === 'rotation',
  };
}

function floats(values: ArrayLike<number>): Float32Array {
  return values instanceof Float32Array ? values : Float32Array.from(values);
}
