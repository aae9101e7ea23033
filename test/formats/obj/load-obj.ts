import { readObj } from '../../../src/formats/obj/read-obj.js';
import { memoryReader, utf8 } from '../model/memory-reader.js';

export const SQUARE = 'v 0 0 0\nv 1 0 0\nv 1 1 0\nv 0 1 0\n';

export const loadObj = (text, files = {}) => readObj(utf8(text), memoryReader(files));

/** An attribute's values, rounded, for each corner that is drawn. */
export function drawn({ data: { attributes, indices } }, name = 'position') {
  const size = (attributes[name].length / attributes.position.length) * 3;
  return [...indices].map((index) =>
    [...attributes[name].subarray(index * size, (index + 1) * size)]
      .map((value) => +value.toFixed(2))
      .join(),
  );
}
