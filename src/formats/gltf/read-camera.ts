import type { ModelCamera } from '../model/model.js';
import type { JsonValue } from '../json/json-value.js';

const projections = { perspective: 'perspective', orthographic: 'orthographic' } as const;

export function readCamera(json: JsonValue): ModelCamera {
  const projection = json.get('type').choice(projections);
  const lens = json.get(projection);
  const common = { name: json.get('name').string(''), near: lens.get('znear').number() };
  if (projection === 'perspective') {
    return {
      ...common,
      projection,
      far: lens.get('zfar').number(Infinity),
      fovY: lens.get('yfov').number(),
      aspect: lens.get('aspectRatio').optional?.number(),
    };
  }
  return {
    ...common,
    projection,
    far: lens.get('zfar').number(),
    width: 2 * lens.get('xmag').number(),
    height: 2 * lens.get('ymag').number(),
  };
}
