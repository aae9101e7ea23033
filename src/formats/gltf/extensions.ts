import type { JsonValue } from '../json/json-value.js';

export const dracoExtension = 'KHR_draco_mesh_compression';
export const transferExtension = 'MORTISE_radiance_transfer';

export function extensionOf(json: JsonValue, name: string): JsonValue {
  return json.get('extensions').get(name);
}

/** A member of `extras`, unchecked, since a file may put anything there. */
export function extraOf(json: JsonValue, key: string): unknown {
  return Reflect.get(Object(json.get('extras').unchecked) as object, key);
}
