import { childOf, type XmlElement } from '../xml/xml-element.js';
import type { ColladaFile } from './collada-file.js';

/** As XML Schema and the C libraries write them. */
const NOT_FINITE = /^[+-]?(nan|inf|1\.#)/i;

export function wordsOf({ text }: XmlElement): string[] {
  return text.match(/\S+/g) ?? [];
}

export function readNumbers(file: ColladaFile, element: XmlElement): number[] {
  return wordsOf(element).map((word) => toNumber(file, element, word));
}

export function readExactly(file: ColladaFile, element: XmlElement, count: number): number[] {
  const numbers = readNumbers(file, element);
  if (numbers.length === count) return numbers;
  throw file.fault(element, `has ${numbers.length} numbers, not ${count}`);
}

export function readIntegers(file: ColladaFile, element: XmlElement, least = 0): number[] {
  return wordsOf(element).map((word) => {
    const value = Number(word);
    if (Number.isInteger(value) && value >= least) return value;
    throw file.fault(element, `holds "${word.slice(0, 20)}", which is not an index or a count`);
  });
}

export function childNumber(
  file: ColladaFile,
  parent: XmlElement | undefined,
  name: string,
): number | undefined {
  const child = childOf(parent, name);
  return child && readNumbers(file, child).at(0);
}

export function numberAttribute(
  file: ColladaFile,
  element: XmlElement,
  name: string,
): number | undefined {
  const word = element.attributes.get(name)?.trim();
  return word ? toNumber(file, element, word) : undefined;
}

export function countAttribute(
  file: ColladaFile,
  element: XmlElement,
  name: string,
): number | undefined {
  const value = numberAttribute(file, element, name);
  if (value === undefined || (Number.isInteger(value) && value >= 0)) return value;
  throw file.fault(element, `has ${value} for "${name}", which must be a whole number from 0`);
}

/** Numbers that each fit in 32 bits may not, once they are multiplied. */
export function checkFinite(
  file: ColladaFile,
  element: XmlElement,
  values: Iterable<number>,
): void {
  for (const value of values) {
    if (!Number.isFinite(Math.fround(value))) {
      throw file.fault(element, 'has numbers too large to use');
    }
  }
}

function toNumber(file: ColladaFile, element: XmlElement, word: string): number {
  let value = Number(word);
  // Some exporters follow their user's locale.
  if (Number.isNaN(value)) value = Number(word.replace(',', '.'));
  if (Number.isFinite(Math.fround(value))) return value;
  if (!NOT_FINITE.test(word)) {
    throw file.fault(element, `holds "${word.slice(0, 20)}", which is not a usable number`);
  }
  file.warn(element, 'has numbers that are not finite. They are read as 0.');
  return 0;
}
