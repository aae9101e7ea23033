import type { AlbedoMap } from './albedo-map.js';
import type { TraceScene } from './trace-scene.js';

type Values = Float32Array | Uint32Array | Uint16Array;

/** The scene in shared memory where there is some, and else the bytes that each worker copies. */
export function shareScene(scene: TraceScene): { scene: TraceScene; copiedBytes: number } {
  let copiedBytes = 0;
  function share<Kind extends Values>(values: Kind): Kind {
    if (typeof SharedArrayBuffer === 'undefined') {
      copiedBytes += values.byteLength;
      return values;
    }
    const Same = values.constructor as new (buffer: SharedArrayBuffer) => Kind;
    const shared = new Same(new SharedArrayBuffer(values.byteLength));
    shared.set(values);
    return shared;
  }
  function shareFields<Fields extends object>(fields: Fields): Fields {
    const entries = Object.entries(fields).map(([name, value]: [string, unknown]) => [
      name,
      ArrayBuffer.isView(value) ? share(value as Values) : value,
    ]);
    return Object.fromEntries(entries) as Fields;
  }
  const maps = new Map<AlbedoMap | undefined, AlbedoMap>();
  const materials = scene.materials.map(({ map, ...rest }) => {
    if (map && !maps.has(map)) maps.set(map, shareFields(map));
    return { ...rest, map: maps.get(map) };
  });
  const shared = { ...shareFields(scene), bvh: shareFields(scene.bvh), materials };
  return { scene: shared, copiedBytes };
}
