import { invalidArgument, unknownName } from '../../errors/mortise-error.js';
import type { StreamContents, StreamValues } from '../../interfaces/streams.js';
import type { Feed, StreamLayout } from './stream-layout.js';

const ARRAYS = { f32: Float32Array, i32: Int32Array, u32: Uint32Array };

/** Interleaves a seed for a buffer, and checks that it is whole primitives that fit. */
export function packValues(
  values: StreamValues,
  { title, layout, capacity }: Pick<Feed, 'title' | 'layout' | 'capacity'>,
): Uint32Array<ArrayBuffer> {
  const { attributes, stride, corners, primitives } = layout;
  if (Object(values) !== values || Symbol.iterator in values) {
    const rule = 'an object with a list for each attribute';
    throw invalidArgument(`The seed of ${title}`, rule, Array.isArray(values) ? 'a list' : values);
  }
  let vertices: number | undefined;
  const given = Object.entries(values).map(([name, list]) => {
    const attribute = attributes.find((one) => one.name === name);
    const known = attributes.map((one) => one.name);
    if (!attribute) throw unknownName(`attribute of ${title} named`, name, known);
    const what = `The length of "${name}" in the seed of ${title}`;
    const length = (list as ArrayLike<number> | undefined)?.length ?? NaN;
    const each = attribute.size * corners;
    if (length % each !== 0) {
      throw invalidArgument(what, `a multiple of ${each}, for whole ${primitives}`, length);
    }
    vertices ??= length / attribute.size;
    if (length !== vertices * attribute.size) {
      throw invalidArgument(what, `${vertices * attribute.size}, to match the others`, length);
    }
    if (length / each > capacity) {
      throw invalidArgument(what, `at most ${capacity * each}, which fills it`, length);
    }
    return { ...attribute, list };
  });
  const words = new Uint32Array((vertices ?? 0) * stride);
  for (const { type, size, offset, list } of given) {
    const out = new ARRAYS[type](words.buffer);
    for (let at = 0; at < list.length; at++) {
      out[Math.floor(at / size) * stride + offset + (at % size)] = list[at];
    }
  }
  return words;
}

export function unpackValues(
  words: ArrayBuffer,
  { attributes, stride, corners }: StreamLayout,
  count: number,
): StreamContents['values'] {
  const entries = attributes.map(({ name, type, size, offset }) => {
    const all = new ARRAYS[type](words);
    const list = new ARRAYS[type](count * corners * size);
    for (let at = 0; at < list.length; at++) {
      list[at] = all[Math.floor(at / size) * stride + offset + (at % size)];
    }
    return [name, list] as const;
  });
  return Object.fromEntries(entries);
}
