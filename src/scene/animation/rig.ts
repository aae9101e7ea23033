import { invalidArgument } from '../../errors/mortise-error.js';
import type { Entity } from '../../interfaces/entity.js';
import { POSE_SIZE } from '../../math/transform.js';
import type { EntityWorld } from '../entity-world.js';
import { Morphs } from '../skinning/morphs.js';
import { slotOf } from '../slot-of.js';
import { NONE } from '../transform-store.js';
import type { AnimationLayer } from './animation-layer.js';
import { WEIGHTS, type Track } from './tracks.js';

/** An animator's nodes as its scene stores them, with their poses at rest. */
export class Rig {
  /** One track for each property that any playback drives. */
  channels: readonly Track[] = [];
  readonly slots: Int32Array;
  readonly rest: Float64Array;
  readonly #morphs: (Morphs | undefined)[] = [];
  readonly #restWeights: (Float64Array | undefined)[] = [];

  constructor(
    readonly nodes: readonly Entity[],
    readonly world: EntityWorld,
  ) {
    const { poses } = world.transforms;
    this.slots = Int32Array.from(nodes, (node) => slotOf(world, node));
    this.rest = new Float64Array(nodes.length * POSE_SIZE);
    this.slots.forEach((slot, node) => {
      if (slot !== NONE) {
        this.rest.set(poses.subarray(slot * POSE_SIZE, (slot + 1) * POSE_SIZE), node * POSE_SIZE);
      }
    });
  }

  /** The array that a track writes to, at `offsetOf`. Undefined if what it drives is gone. */
  target({ node, field }: Track): Float64Array | undefined {
    const slot = this.slots[node];
    if (this.world.at(slot) !== this.nodes[node]) return undefined;
    return field === WEIGHTS ? this.#morphs[node]?.weights : this.world.transforms.edit(slot);
  }

  /** Notes that these nodes' poses are about to change. One that is gone has no slot afterwards. */
  edit(driven: Int32Array): Float64Array {
    const { slots, nodes, world } = this;
    for (let at = 0; at < driven.length; at++) {
      const node = driven[at];
      const slot = slots[node];
      if (slot !== NONE && world.at(slot) === nodes[node]) world.transforms.edit(slot);
      else slots[node] = NONE;
    }
    return world.transforms.poses;
  }

  offsetOf({ node, field }: Track): number {
    return field === WEIGHTS ? 0 : this.slots[node] * POSE_SIZE + field;
  }

  readRest({ node, field, size }: Track, out: Float64Array, to: number): void {
    const rest = field === WEIGHTS ? this.#restWeights[node] : this.rest;
    const from = field === WEIGHTS ? 0 : node * POSE_SIZE + field;
    for (let part = 0; rest && part < size; part++) out[to + part] = rest[from + part];
  }

  /** Finds the channels of the playbacks as they now are. Those that are left go back to rest. */
  regroup(layers: readonly AnimationLayer[]): void {
    const playbacks = layers.flatMap((layer) => layer.playbacks);
    const channels = new Map<number, Track>();
    for (const { tracks, clip } of playbacks) {
      for (const track of tracks) channels.set(keyOf(this.#adopt(track, clip.name)), track);
    }
    for (const old of this.channels) {
      const target = channels.has(keyOf(old)) ? undefined : this.target(old);
      if (target) this.readRest(old, target, this.offsetOf(old));
    }
    this.channels = [...channels.values()];
    for (const playback of playbacks) {
      const own = new Map(playback.tracks.map((track) => [keyOf(track), track]));
      playback.byChannel = [...channels.keys()].map((key) => own.get(key));
    }
  }

  #adopt(track: Track, clipName: string): Track {
    const { node, field, size } = track;
    if (!(node in this.nodes)) {
      const rule = `below the animator's ${this.nodes.length}`;
      throw invalidArgument(`The node of a track of clip "${clipName}"`, rule, node);
    }
    if (field !== WEIGHTS || !this.nodes[node].alive) return track;
    const morphs = this.nodes[node].find(Morphs);
    if (morphs && morphs.weights.length !== size) {
      const rule = `${morphs.weights.length}, as "${this.nodes[node].name}" has`;
      throw invalidArgument(`The morph weights of a key of clip "${clipName}"`, rule, size);
    }
    if (morphs !== this.#morphs[node]) this.#restWeights[node] = morphs?.weights.slice();
    this.#morphs[node] = morphs;
    return track;
  }
}

function keyOf({ node, field }: Track): number {
  return node * 16 + field + 1;
}
