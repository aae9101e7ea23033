import { checkLimit } from '../../errors/file-limits.js';
import type { TiledElement } from './tiled-element.js';
import type { TiledFile } from './tiled-file.js';
import type { MapProperties, MapProperty } from './tiled-map.js';

/** About what a property takes in memory. Each object has a copy of those that it inherits. */
const PROPERTY_BYTES = 64;

/** With no prototype, `constructor` and `__proto__` are names like the rest. */
export function noProperties(): MapProperties {
  return Object.create(null) as MapProperties;
}

/** Later ones win. */
export function mergeProperties(
  file: TiledFile,
  ...all: (MapProperties | undefined)[]
): MapProperties {
  const count = all.reduce((sum, one) => sum + Object.keys(one ?? {}).length, 0);
  file.tally.add('bytes', count * PROPERTY_BYTES, 'The size of its properties in memory');
  return Object.assign(noProperties(), ...all) as MapProperties;
}

/** @param depth Above 0 for the members of a class. */
export function readProperties(owner: TiledElement, file: TiledFile, depth = 0): MapProperties {
  const entries = owner
    .properties()
    .map(
      (property) => [property.string('name'), readValue(property, file, depth, depth > 0)] as const,
    );
  return mergeProperties(file, Object.fromEntries(entries));
}

function readValue(
  property: TiledElement,
  file: TiledFile,
  depth: number,
  inClass: boolean,
): MapProperty {
  checkLimit(file.tally.limits, 'nesting', depth, 'The depth of its properties');
  switch (property.string('type', 'string')) {
    case 'int':
    case 'float':
    case 'object':
      return property.number('value', 0);
    case 'bool':
      return property.boolean('value');
    case 'class':
      return readProperties(property, file, depth + 1);
    case 'list':
      return property.items().map((item) => readValue(item, file, depth + 1, inClass));
    case 'file':
      // JSON does not say which members of a class are paths, so they stay as written in both syntaxes.
      return inClass ? property.string('value', '') : file.resolve(property.string('value', ''));
    default:
      return property.string('value', '');
  }
}
