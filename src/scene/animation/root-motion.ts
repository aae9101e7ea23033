import { invalidArgument } from '../../errors/mortise-error.js';
import type { Entity } from '../../interfaces/entity.js';
import { intoAxes } from '../../math/axes.js';
import { rotateInPlace } from '../../math/camera-view.js';
import { KeySampler } from '../../math/key-sampler.js';
import { POSE_SIZE, POSITION, ROTATION, SCALE } from '../../math/transform.js';
import { slotOf } from '../slot-of.js';
import { NONE } from '../transform-store.js';
import type { AnimationLayer } from './animation-layer.js';
import type { Animator } from './animator.js';
import { wrapTime } from './clip-time.js';
import type { Playback } from './playback.js';
import type { Rig } from './rig.js';
import type { Track } from './tracks.js';

/** Takes the level travel of a node out of an animator's pose, and gives it to its entity. */
export class RootMotion {
  readonly #sampler = new KeySampler();
  /** The axes of the node's parent, in the entity's space. */
  readonly #axes = new Float64Array(9);
  readonly #turn = new Float64Array(4);
  readonly #vector = new Float64Array(3);
  readonly #sum = new Float64Array(3);
  /** A clip's place at the start and end of an update, and at its own start and end. */
  readonly #places = new Float64Array(12);
  #owner = NONE;
  #channel = -1;

  /** Call once the pose is written. With `advanced`, time has passed since the last call. */
  apply(entity: Entity, animator: Animator, rig: Rig, advanced: boolean): void {
    const { rootMotion, travel, layers } = animator;
    if (!rootMotion || !this.#find(entity, rootMotion.node, rig)) return;
    const track = rig.channels[this.#channel];
    this.#holdInPlace(rig, track);
    if (!advanced) return;

    for (let at = 0; at < layers.length; at++) {
      if (!layers[at].additive) this.#addLayer(layers[at], track, travel);
    }
    this.#level(travel);
    this.#intoParent(rig.world.transforms.poses, this.#owner, travel, 0);
    if (!rootMotion.moves) return;
    const poses = rig.world.transforms.edit(this.#owner);
    for (let axis = 0; axis < 3; axis++) {
      poses[this.#owner * POSE_SIZE + POSITION + axis] += travel[axis];
    }
  }

  #find(entity: Entity, node: Entity, rig: Rig): boolean {
    const { channels, world } = rig;
    const { parents, poses } = world.transforms;
    let channel = channels.length - 1;
    while (
      channel >= 0 &&
      (channels[channel].field !== POSITION || rig.nodes[channels[channel].node] !== node)
    ) {
      channel--;
    }
    if (node === entity) {
      throw invalidArgument(
        'The node of root motion',
        "a descendant of the animator's entity",
        'that entity',
      );
    }
    if (channel < 0 || !node.alive) return false;
    this.#channel = channel;
    this.#owner = slotOf(world, entity);
    const axes = this.#axes.fill(0);
    axes[0] = axes[4] = axes[8] = 1;
    for (
      let slot = parents[slotOf(world, node)];
      slot !== NONE && slot !== this.#owner;
      slot = parents[slot]
    ) {
      for (let at = 0; at < 9; at += 3) this.#intoParent(poses, slot, axes, at);
    }
    return true;
  }

  #holdInPlace(rig: Rig, track: Track): void {
    const poses = rig.world.transforms.poses;
    const at = rig.offsetOf(track);
    const offset = this.#sum;
    rig.readRest(track, offset, 0);
    for (let axis = 0; axis < 3; axis++) offset[axis] = poses[at + axis] - offset[axis];
    this.#level(offset);
    intoAxes(this.#axes, offset);
    for (let axis = 0; axis < 3; axis++) poses[at + axis] -= offset[axis] || 0;
  }

  /** Blends the layer's travel into `travel`, as its pose is blended. */
  #addLayer(
    { playbacks, weight, mask }: AnimationLayer,
    { node }: Track,
    travel: Float64Array,
  ): void {
    const sum = this.#sum.fill(0);
    let total = 0;
    for (let at = 0; at < playbacks.length; at++) {
      const playback = playbacks[at];
      const track = playback.byChannel[this.#channel];
      const share = playback.weight * playback.presence;
      if (!track || !(share > 0)) continue;
      this.#measure(playback, track);
      for (let axis = 0; axis < 3; axis++) sum[axis] += this.#vector[axis] * share;
      total += share;
    }
    const amount = Math.min(total, 1) * Math.min(mask ? weight * mask[node] : weight, 1);
    for (let axis = 0; amount > 0 && axis < 3; axis++) {
      travel[axis] += (sum[axis] / total - travel[axis]) * amount;
    }
  }

  /** How far a playback went. Each time round a loop adds the way from the first key to the last. */
  #measure({ stretch }: Playback, track: Track): void {
    const { from, to, duration, loop } = stretch;
    const places = this.#places;
    const sampler = this.#sampler;
    for (let index = 0; index < 4; index++) {
      sampler.time = index === 0 ? from : index === 1 ? to : (index - 2) * duration;
      if (index < 2) wrapTime(sampler, stretch);
      sampler.sample(track, places, index * 3);
    }
    const rounds =
      loop === 'repeat' && duration > 0
        ? Math.floor(to / duration) - Math.floor(from / duration)
        : 0;
    for (let axis = 0; axis < 3; axis++) {
      this.#vector[axis] =
        places[3 + axis] - places[axis] + rounds * (places[9 + axis] - places[6 + axis]);
    }
  }

  /** From the space of the node's parent to the entity's, less what is up or down there. */
  #level(vector: Float64Array): void {
    const axes = this.#axes;
    const x = axes[0] * vector[0] + axes[3] * vector[1] + axes[6] * vector[2];
    vector[2] = axes[2] * vector[0] + axes[5] * vector[1] + axes[8] * vector[2];
    vector[1] = 0;
    vector[0] = x;
  }

  #intoParent(poses: Float64Array, slot: number, vectors: Float64Array, at: number): void {
    for (let part = 0; part < 4; part++) {
      this.#turn[part] = poses[slot * POSE_SIZE + ROTATION + part];
    }
    for (let axis = 0; axis < 3; axis++) {
      vectors[at + axis] *= poses[slot * POSE_SIZE + SCALE + axis];
    }
    rotateInPlace(vectors, at, this.#turn);
  }
}
