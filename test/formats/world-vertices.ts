import { placedParts } from '../../src/formats/model/measure-model.js';
import type { Model } from '../../src/formats/model/model.js';

/** For each of `placedParts`, the xyz of all its vertices in world space. */
export function worldVertices(model: Model): Float64Array[] {
  return placedParts(model).map(([{ attributes }, matrix]) =>
    Float64Array.from(attributes.position, (_, at) => {
      const axis = at % 3;
      const { position } = attributes;
      return (
        matrix[axis] * position[at - axis] +
        matrix[axis + 4] * position[at - axis + 1] +
        matrix[axis + 8] * position[at - axis + 2] +
        matrix[axis + 12]
      );
    }),
  );
}
