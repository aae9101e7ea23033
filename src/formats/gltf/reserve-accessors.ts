import type { JsonValue } from '../json/json-value.js';
import type { Accessors } from './accessors.js';

/**
 * Counts every use of an accessor before the first is unpacked. The file's size is no bound: one
 * with no buffer view is all zeros, and each use is a copy, here or on the GPU.
 */
export function reserveAccessors(root: JsonValue, accessors: Accessors): void {
  const within = (json: JsonValue, list: string): JsonValue[] => json.get(list).items();
  function reserve(reference: JsonValue | undefined): void {
    if (!reference?.exists) return;
    const leastWidth = Number(accessors.json(reference).get('type').string('').at(-1)) || 1;
    accessors.budget.bytes(accessors.count(reference) * leastWidth * 4, 'accessors');
  }

  for (const primitive of within(root, 'meshes').flatMap((mesh) => within(mesh, 'primitives'))) {
    reserve(primitive.get('indices'));
    for (const attributes of [primitive.get('attributes'), ...within(primitive, 'targets')]) {
      for (const semantic of attributes.keys()) reserve(attributes.get(semantic));
    }
  }
  for (const skin of within(root, 'skins')) reserve(skin.get('inverseBindMatrices'));
  for (const clip of within(root, 'animations')) {
    const samplers = within(clip, 'samplers');
    for (const sampler of samplers) reserve(sampler.get('input'));
    for (const channel of within(clip, 'channels')) {
      reserve(samplers.at(channel.get('sampler').count(0))?.get('output'));
    }
  }
}
