import type { Primitives, StreamAttribute } from '../../hlsl/compiled-effect.js';
import type { EffectPass } from '../../interfaces/shader-effect.js';

/** Each kind has one more corner than its index. */
export const PRIMITIVES: readonly Primitives[] = ['points', 'lines', 'triangles'];

/** The most that a pass's `expand` may be. */
export const MOST_EXPANSION = 64;

/** The most that a stage's `maxVertices` may be. */
export const MOST_VERTICES = 65536;

export function cornersOf(primitives: Primitives): number {
  return PRIMITIVES.indexOf(primitives) + 1;
}

/** `value`, a `vec4` of any type, as that attribute's type. */
export function narrowed(value: string, { type, size }: Omit<StreamAttribute, 'name'>): string {
  return `${size > 1 ? `vec${size}<${type}>` : type}(${value}.${'xyzw'.slice(0, size)})`;
}

/** A `vec4` of `values`, which are `size` numbers in all, filled out from (0, 0, 0, 1). */
export function widened(values: string, { type, size }: Omit<StreamAttribute, 'name'>): string {
  return `vec4<${type}>(${[values, ...['0', '0', '0', '1'].slice(size)].join(', ')})`;
}

/** Whether a pass does more than record. */
export function draws({ vertex, fragment }: EffectPass): boolean {
  return vertex !== undefined || fragment !== undefined;
}

/** Whether only the `streams` module can draw a pass. */
export function needsStreams({ stream, expand }: EffectPass): boolean {
  return stream !== undefined || expand !== undefined;
}
