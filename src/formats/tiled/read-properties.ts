import type { TiledElement } from './tiled-element.js';
import type { TiledFile } from './tiled-file.js';
import type { MapProperties, MapProperty } from './tiled-map.js';

export const DEEPEST_NESTING = 64;

/** Later ones win. With no prototype, `constructor` and `__proto__` are names like the rest. */
export function mergeProperties(...all: (MapProperties | undefined)[]): MapProperties {
  return Object.assign(Object.create(null) as object, ...all) as MapProperties;
}

export function readProperties(owner: TiledElement, file?: TiledFile, depth = 0): MapProperties {
  const entries = owner
    .properties()
    .map((property) => [property.string('name'), readValue(property, file, depth)] as const);
  return mergeProperties(Object.fromEntries(entries));
}

function readValue(
  property: TiledElement,
  file: TiledFile | undefined,
  depth: number,
): MapProperty {
  if (depth > DEEPEST_NESTING) throw property.fault('value', 'is nested too deeply');
  switch (property.string('type', 'string')) {
    case 'int':
    case 'float':
    case 'object':
      return property.number('value', 0);
    case 'bool':
      return property.boolean('value');
    case 'class':
      // JSON does not say which members are paths, so they stay as written in both syntaxes.
      return readProperties(property, undefined, depth + 1);
    case 'list':
      return property.items().map((item) => readValue(item, file, depth + 1));
    case 'file':
      return file?.resolve(property.string('value', '')) ?? property.string('value', '');
    default:
      return property.string('value', '');
  }
}
