import { unitRotation } from '../model/decompose-matrix.js';
import type { ModelClip, ModelNode, ModelTrack } from '../model/model.js';
import type { Accessors } from './accessors.js';
import type { Widths } from './components.js';
import type { JsonValue } from '../json/json-value.js';
import { createTimesReader } from './read-key-times.js';

const properties = ['translation', 'rotation', 'scale', 'weights'] as const;
const interpolations = { STEP: 'step', LINEAR: 'linear', CUBICSPLINE: 'cubic' } as const;
const outputWidths: Record<ModelTrack['property'], Widths> = {
  translation: { VEC3: 3 },
  rotation: { VEC4: 4 },
  scale: { VEC3: 3 },
  weights: { SCALAR: 1 },
};

/** The nodes that clips may drive. */
export interface ClipTargets {
  readonly nodes: readonly ModelNode[];
  /** For each of the file's nodes, its index among those, unless it was left out. */
  readonly nodeIndices: readonly (number | undefined)[];
}

export function readClips(
  root: JsonValue,
  accessors: Accessors,
  { nodes, nodeIndices }: ClipTargets,
  warnings: string[],
): ModelClip[] {
  const readTimes = createTimesReader(accessors);

  function readTrack(channel: JsonValue, samplers: readonly JsonValue[]): ModelTrack | undefined {
    const target = channel.get('target');
    const node = target.get('node').optional?.pick(nodeIndices);
    if (node === undefined) return undefined;
    const path = target.get('path').string();
    const property = properties.find((known) => known === path);
    const perKey = property === 'weights' ? nodes[node].weights?.length : 1;
    if (!property || !perKey) {
      warnings.push(`${channel.path} is ignored: its node has no "${path}" to animate.`);
      return undefined;
    }

    const sampler = channel.get('sampler').pick(samplers);
    const interpolation = sampler.get('interpolation').choice(interpolations, 'LINEAR');
    const times = readTimes(sampler.get('input'));
    accessors.budget.elements(times.length, 'keys');
    const output = sampler.get('output');
    const { values, count } = accessors.finiteFloats(output, outputWidths[property]);
    const needed = times.length * perKey * (interpolation === 'cubic' ? 3 : 1);
    if (count !== needed) {
      throw output.fault(`has ${count} elements, but its ${times.length} keys need ${needed}`);
    }
    // A cubic key's length belongs with its tangents, so there only the result is made a unit.
    if (property === 'rotation' && interpolation !== 'cubic') toUnitRotations(values);
    return { node, property, interpolation, times, values };
  }

  function readClip(json: JsonValue): ModelClip {
    const samplers = json.get('samplers').items();
    let duration = 0;
    for (const sampler of samplers) {
      duration = Math.max(duration, readTimes(sampler.get('input')).at(-1) ?? 0);
    }
    const tracks = new Map<string, ModelTrack>();
    for (const channel of json.get('channels').items()) {
      const track = readTrack(channel, samplers);
      if (!track) continue;
      const key = `${track.node} ${track.property}`;
      if (tracks.has(key)) {
        warnings.push(`${channel.path} replaces a channel with the same target.`);
      }
      tracks.set(key, track);
    }
    return { name: json.get('name').string(''), duration, tracks: [...tracks.values()] };
  }

  return root.get('animations').items().map(readClip);
}

/** Quantised rotations are only near length 1. */
function toUnitRotations(values: Float32Array): void {
  for (let at = 0; at < values.length; at += 4) {
    values.set(unitRotation([values[at], values[at + 1], values[at + 2], values[at + 3]]), at);
  }
}
