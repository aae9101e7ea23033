import type { Accessors, Decoded, Floats } from './accessors.js';
import { anyVector } from './components.js';
import type { JsonValue } from '../json/json-value.js';

/** What `MeshData` calls one of glTF's attributes, if it is read at all. */
export function attributeName(semantic: string): string | undefined {
  if (['POSITION', 'NORMAL', 'TANGENT'].includes(semantic)) return semantic.toLowerCase();
  if (semantic === 'COLOR_0') return 'color';
  if (/^TEXCOORD_\d+$/.test(semantic)) return semantic.replace('TEXCOORD_', 'uv');
  return /^_[^_]/.test(semantic) ? semantic : undefined;
}

/**
 * Reads an attribute in the form that `MeshData` gives it under `name`. An `offset` is a morph
 * target's, and an `influence` is one set of joints or of weights.
 */
export function readAttribute(
  name: string,
  reference: JsonValue,
  accessors: Accessors,
  decoded?: Decoded,
): Floats {
  switch (name) {
    case 'position':
    case 'offset':
      return accessors.finiteFloats(reference, { VEC3: 3 }, decoded);
    case 'influence':
      return accessors.floats(reference, { VEC4: 4 }, decoded);
    case 'normal':
      return toUnitLength(accessors.floats(reference, { VEC3: 3 }, decoded));
    case 'tangent':
      return toUnitLength(accessors.floats(reference, { VEC4: 4 }, decoded));
    case 'color':
      return withAlpha(accessors.floats(reference, { VEC3: 3, VEC4: 4 }, decoded));
    default:
      return accessors.floats(reference, name.startsWith('uv') ? { VEC2: 2 } : anyVector, decoded);
  }
}

/** Quantised directions are only near length 1. */
function toUnitLength(floats: Floats): Floats {
  const { values, width } = floats;
  for (let at = 0; at < values.length; at += width) {
    const length = Math.sqrt(values[at] ** 2 + values[at + 1] ** 2 + values[at + 2] ** 2) || 1;
    for (let i = at; i < at + 3; i++) values[i] /= length;
    if (width === 4) values[at + 3] = values[at + 3] < 0 ? -1 : 1;
  }
  return floats;
}

function withAlpha(floats: Floats): Floats {
  const { values: rgb, width, count } = floats;
  if (width === 4) return floats;
  const values = new Float32Array(count * 4).fill(1);
  for (let i = 0; i < rgb.length; i++) values[i + Math.floor(i / 3)] = rgb[i];
  return { values, width: 4, count };
}
