import type { ModelClip } from '../model/model.js';
import type { Accessors } from './accessors.js';
import type { JsonValue } from './json-value.js';

export function readClip(json: JsonValue, accessors: Accessors): ModelClip {
  let duration = 0;
  for (const sampler of json.get('samplers').items()) {
    const times = accessors.finiteFloats(sampler.get('input'), { SCALAR: 1 }).values;
    duration = Math.max(duration, times.at(-1) ?? 0);
  }
  return { name: json.get('name').string(''), duration, tracks: [] };
}
