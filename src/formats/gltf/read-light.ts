import type { ModelLight } from '../model/model.js';
import type { JsonValue } from '../json/json-value.js';

export const lightsExtension = 'KHR_lights_punctual';

const types = { directional: 'directional', point: 'point', spot: 'spot' } as const;

export function readLight(json: JsonValue): ModelLight {
  const type = json.get('type').choice(types);
  const common = {
    name: json.get('name').string(''),
    color: json.get('color').numbers([1, 1, 1]),
    intensity: json.get('intensity').number(1),
    range: json.get('range').number(Infinity),
  };
  if (type !== 'spot') return { ...common, type };
  const spot = json.get('spot');
  return {
    ...common,
    type,
    innerAngle: spot.get('innerConeAngle').number(0),
    outerAngle: spot.get('outerConeAngle').number(Math.PI / 4),
  };
}
