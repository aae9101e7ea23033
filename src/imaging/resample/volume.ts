import type { Texels } from '../picture.js';
import type { TextureShape } from '../texture-data.js';

/** What is filtered as one: a picture, a face, or all the slices of a volume. */
export interface Volume<Data extends Texels = Texels> {
  readonly width: number;
  readonly height: number;
  readonly depth: number;
  readonly data: Data;
}

/** Takes a row of a result: RGBA in linear light, not yet rounded. It may change the row. */
export type RowSink = (row: Float64Array, y: number, z: number) => void;

/** Divides a level into its layers and faces, which share its array. */
export function volumesOf(
  { width, height, depth }: Pick<TextureShape, 'width' | 'height' | 'depth'>,
  level: Texels,
): Volume[] {
  const length = width * height * depth * 4;
  return Array.from({ length: level.length / length }, (_, at) => {
    return { width, height, depth, data: level.subarray(at * length, (at + 1) * length) };
  });
}
