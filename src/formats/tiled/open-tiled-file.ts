import type { Limits } from '../../errors/file-limits.js';
import { invalidFile } from '../invalid-file.js';
import { looksLikeJson, readJson } from '../json/read-json.js';
import { readXml } from '../xml/read-xml.js';
import { JsonTiledElement } from './json-tiled-element.js';
import type { TiledElement } from './tiled-element.js';
import { XmlTiledElement } from './xml-tiled-element.js';

/** The root of a file in either syntax. */
export function openTiledFile(
  bytes: Uint8Array,
  kind: 'map' | 'tileset' | 'template',
  limits: Limits,
): TiledElement {
  const format = `Tiled ${kind}`;
  const root = looksLikeJson(bytes)
    ? new JsonTiledElement(readJson(bytes, format, limits))
    : new XmlTiledElement(readXml(bytes, format, limits));
  // Old JSON files do not say what they are.
  if (root.kind && root.kind !== kind) {
    throw invalidFile(format, `its type is "${root.kind}", not "${kind}"`);
  }
  return root;
}
