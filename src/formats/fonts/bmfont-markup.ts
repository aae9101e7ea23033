import type { Limits } from '../../errors/file-limits.js';
import type { JsonValue } from '../json/json-value.js';
import { readJson } from '../json/read-json.js';
import { readXml } from '../xml/read-xml.js';
import { walk } from '../xml/xml-element.js';
import { BMFONT, BmfontEntry, checkEntryCount } from './bmfont-entry.js';

export function readXmlEntries(bytes: Uint8Array, limits: Limits): BmfontEntry[] {
  const { root, fault } = readXml(bytes, BMFONT, limits);
  const elements = [...walk(root)];
  checkEntryCount(limits, elements.length);
  return elements.map(
    (element) =>
      new BmfontEntry(element.name, element.attributes, (problem) => fault(element, problem)),
  );
}

/** The JSON of msdf-bmfont-xml and load-bmfont. */
export function readJsonEntries(bytes: Uint8Array, limits: Limits): BmfontEntry[] {
  const json = readJson(bytes, BMFONT, limits);
  let count = 0;
  const entry = (tag: string, place: JsonValue, fields?: Record<string, unknown>) => {
    checkEntryCount(limits, ++count);
    const pairs = fields
      ? Object.entries(fields)
      : place.keys().map((key) => [key, place.get(key).unchecked] as const);
    return new BmfontEntry(tag, new Map(pairs), (problem) => place.fault(problem));
  };
  const items = (key: string) => json.get(key).items();
  return [
    ...['info', 'common', 'distanceField']
      .filter((key) => json.get(key).exists)
      .map((key) => entry(key, json.get(key))),
    ...items('pages').map((page, id) => entry('page', page, { id, file: page.string() })),
    ...items('chars').map((char) => entry('char', char)),
    ...items('kernings').map((pair) => entry('kerning', pair)),
  ];
}
