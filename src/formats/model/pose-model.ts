import { invalidArgument, unknownName } from '../../errors/mortise-error.js';
import { KeySampler } from '../../math/key-sampler.js';
import type { Model, ModelClip } from './model.js';
import { keysOf } from './track-keys.js';

export interface PoseOptions {
  /** Its name or its index. */
  readonly clip: string | number;
  /** In seconds. It is clamped to the clip, whose duration gives its last pose. */
  readonly time: number;
}

/**
 * The model with its nodes' transforms and morph weights as a clip has them at one time.
 *
 * @example
 * const { bounds } = measureModel(poseModel(fox, { clip: 'Run', time: 0.4 }));
 */
export function poseModel(model: Model, { clip, time }: PoseOptions): Model {
  const { duration, tracks } = findClip(model.clips, clip);
  if (typeof time !== 'number' || Number.isNaN(time)) {
    throw invalidArgument("A pose's time", 'a number of seconds', time);
  }
  const sampler = new KeySampler();
  sampler.time = Math.min(Math.max(time, 0), duration);
  const nodes = [...model.nodes];
  for (const track of tracks) {
    const { node, property } = track;
    if (!(node in nodes)) {
      throw invalidArgument("A track's node", `below the model's ${nodes.length}`, node);
    }
    const keys = keysOf(track);
    const value = new Float64Array(keys.size);
    sampler.sample(keys, value, 0);
    nodes[node] = { ...nodes[node], [property]: [...value] };
  }
  return { ...model, nodes };
}

function findClip(clips: readonly ModelClip[], wanted: string | number): ModelClip {
  const clip = clips.find(({ name }, index) => wanted === name || wanted === index);
  if (clip) return clip;
  const known = clips.map(({ name }, index) => name || String(index));
  throw unknownName('clip', String(wanted), known);
}
