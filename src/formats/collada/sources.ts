import { childOf, childrenOf, type XmlElement } from '../xml/xml-element.js';
import type { ColladaFile } from './collada-file.js';
import { countAttribute, readNumbers, wordsOf } from './read-numbers.js';

/** `count` items of `size` values each, with no gaps. */
export interface Source<Value = number> {
  readonly values: readonly Value[];
  readonly count: number;
  readonly size: number;
}

const NUMBER_ARRAYS = ['float_array', 'int_array'];
const NAME_ARRAYS = ['Name_array', 'IDREF_array', 'SIDREF_array', 'token_array'];

export function findInput(
  parent: XmlElement | undefined,
  semantic: string,
): XmlElement | undefined {
  return childrenOf(parent, 'input').find((input) => input.attributes.get('semantic') === semantic);
}

export function requireInput(file: ColladaFile, parent: XmlElement, semantic: string): XmlElement {
  const input = findInput(parent, semantic);
  if (!input) throw file.fault(parent, `has no ${semantic} input`);
  return input;
}

export function requireChild(file: ColladaFile, parent: XmlElement, name: string): XmlElement {
  const child = childOf(parent, name);
  if (!child) throw file.fault(parent, `has no <${name}>`);
  return child;
}

export function numbersOfInput(file: ColladaFile, input: XmlElement, leastSize = 1): Source {
  const element = file.follow(input, 'source', 'source');
  const source = file.once(readNumberSource, element);
  if (source.size >= leastSize || source.count === 0) return source;
  throw file.fault(element, `has ${source.size} values for each item, not ${leastSize}`);
}

export function namesOfInput(file: ColladaFile, input: XmlElement): readonly string[] {
  return file.once(readNameSource, file.follow(input, 'source', 'source')).values;
}

function readNumberSource(file: ColladaFile, source: XmlElement): Source {
  return readSource(file, source, NUMBER_ARRAYS, (array) => file.once(readNumbers, array));
}

function readNameSource(file: ColladaFile, source: XmlElement): Source<string> {
  return readSource(file, source, NAME_ARRAYS, wordsOf);
}

function readSource<Value>(
  file: ColladaFile,
  source: XmlElement,
  kinds: string[],
  read: (array: XmlElement) => Value[],
): Source<Value> {
  const accessor = childOf(source, 'technique_common', 'accessor');
  const array =
    source.children.find(({ name }) => kinds.includes(name)) ??
    (accessor && file.follow(accessor, 'source', ...kinds));
  if (!array) throw file.fault(source, `has no <${kinds[0]}>`);
  const stored = read(array);
  file.spend(stored.length / 4);
  file.budget.bytes(stored.length * 8);
  if (!accessor) return { values: stored, count: stored.length, size: 1 };

  const stride = countAttribute(file, accessor, 'stride') ?? 1;
  const offset = countAttribute(file, accessor, 'offset') ?? 0;
  const count = countAttribute(file, accessor, 'count') ?? Math.floor(stored.length / stride);
  if (stride === 0) throw file.fault(accessor, 'has a stride of 0');
  if (count === 0) return { values: [], count, size: stride };
  const places = placesRead(accessor, Math.min(stride, stored.length + 1));
  const needed = offset + (count - 1) * stride + (places.at(-1) ?? 0) + 1;
  if (needed > stored.length) {
    throw file.fault(accessor, `needs ${needed} values, but its array has ${stored.length}`);
  }
  const size = places.length;
  if (size === stride) return { values: stored.slice(offset, needed), count, size };
  const values = Array.from(
    { length: count * size },
    (_, at) => stored[offset + Math.floor(at / size) * stride + places[at % size]],
  );
  return { values, count, size };
}

/** A `<param>` with no name marks a value to skip, unless the exporter names none. */
function placesRead(accessor: XmlElement, stride: number): number[] {
  const named = childrenOf(accessor, 'param').map(({ attributes }) => attributes.has('name'));
  const all = Array.from({ length: stride }, (_, place) => place);
  // One param may stand for several values, as a matrix does.
  return named.includes(true) && named.includes(false)
    ? all.filter((place) => named[place] || (place === 0 && !named.slice(0, stride).includes(true)))
    : all;
}
