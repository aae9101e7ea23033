import { KeySampler } from '../../math/key-sampler.js';
import { POSE_SIZE, SCALE } from '../../math/transform.js';
import type { AnimationLayer } from './animation-layer.js';
import type { Playback } from './playback.js';
import type { Rig } from './rig.js';
import type { Track } from './tracks.js';

const NO_TURN = Float64Array.of(0, 0, 0, 1);

/** Works out the pose that an animator's layers come to, and writes it to its nodes. */
export class Mixer {
  readonly #sampler = new KeySampler();
  #value = new Float64Array(4);
  #mean = new Float64Array(4);
  #sample = new Float64Array(4);
  #places = new Int32Array(0);

  apply(rig: Rig, layers: readonly AnimationLayer[]): void {
    let count = 0;
    for (let at = 0; at < layers.length; at++) {
      const { playbacks } = layers[at];
      for (let index = 0; index < playbacks.length; index++) playbacks[index].seek();
      count += playbacks.length;
    }
    const base = layers[0];
    if (count === 1 && base.playbacks.length === 1 && isWhole(base)) {
      this.#copy(rig, base.playbacks[0]);
    } else {
      for (let channel = 0; channel < rig.channels.length; channel++) {
        this.#mix(rig, layers, channel);
      }
    }
  }

  /** One clip at full weight, which is what most of a crowd plays. */
  #copy(rig: Rig, { layout, sampler }: Playback): void {
    const { sheets, loose } = layout;
    const poses = rig.edit(layout.nodes);
    const { slots } = rig;
    for (let at = 0; at < sheets.length; at++) {
      const { nodes, fields, columns } = sheets[at];
      if (this.#places.length < columns) this.#places = new Int32Array(columns);
      const places = this.#places;
      for (let column = 0; column < columns; column++) {
        places[column] = slots[nodes[column]] * POSE_SIZE + fields[column];
      }
      sampler.sampleSheet(sheets[at], poses, places);
    }
    for (let at = 0; at < loose.length; at++) {
      const target = rig.target(loose[at]);
      if (target) sampler.sample(loose[at], target, rig.offsetOf(loose[at]));
    }
  }

  #mix(rig: Rig, layers: readonly AnimationLayer[], channel: number): void {
    const track = rig.channels[channel];
    const target = rig.target(track);
    if (!target) return;
    if (this.#value.length < track.size) this.#grow(track.size);
    rig.readRest(track, this.#value, 0);
    for (let at = 0; at < layers.length; at++) {
      const layer = layers[at];
      if (!(layer.weight > 0) || layer.mask?.[track.node] === 0) continue;
      if (layer.additive) this.#add(layer, track, channel);
      else this.#cover(layer, track, channel);
    }
    const to = rig.offsetOf(track);
    for (let part = 0; part < track.size; part++) target[to + part] = this.#value[part];
  }

  #cover({ playbacks, weight, mask }: AnimationLayer, shape: Track, channel: number): void {
    const mixer = this.#sampler;
    let total = 0;
    for (let at = 0; at < playbacks.length; at++) {
      const playback = playbacks[at];
      const track = playback.byChannel[channel];
      const share = playback.weight * playback.presence;
      if (!track || !(share > 0)) continue;
      playback.sampler.sample(track, total === 0 ? this.#mean : this.#sample, 0);
      mixer.amount = share / (total + share);
      if (total > 0) mixer.mix(shape, this.#mean, this.#sample);
      total += share;
    }
    if (total === 0) return;
    mixer.amount = Math.min(total, 1) * Math.min(mask ? weight * mask[shape.node] : weight, 1);
    if (mixer.amount < 1) mixer.mix(shape, this.#value, this.#mean);
    else for (let part = 0; part < shape.size; part++) this.#value[part] = this.#mean[part];
  }

  #add({ playbacks, weight, mask }: AnimationLayer, shape: Track, channel: number): void {
    const sampler = this.#sampler;
    const value = this.#value;
    const first = this.#mean;
    const now = this.#sample;
    for (let at = 0; at < playbacks.length; at++) {
      const playback = playbacks[at];
      const track = playback.byChannel[channel];
      if (!track) continue;
      sampler.time = track.times[0];
      sampler.sample(track, first, 0);
      playback.sampler.sample(track, now, 0);
      sampler.amount =
        playback.weight * playback.presence * (mask ? weight * mask[shape.node] : weight);
      if (shape.isRotation) {
        // The turn from the first key to now, in the node's own space, and so much of it.
        first[3] = -first[3];
        multiplyRotation(first, now);
        now.set(NO_TURN);
        sampler.mix(shape, now, first);
        multiplyRotation(value, now);
        continue;
      }
      for (let part = 0; part < shape.size; part++) {
        const change = (now[part] - first[part]) * sampler.amount;
        value[part] +=
          shape.field === SCALE && first[part] !== 0
            ? (value[part] * change) / first[part]
            : change;
      }
    }
  }

  #grow(size: number): void {
    this.#value = new Float64Array(size);
    this.#mean = new Float64Array(size);
    this.#sample = new Float64Array(size);
  }
}

function isWhole({ weight, additive, mask, playbacks }: AnimationLayer): boolean {
  return weight >= 1 && !additive && !mask && playbacks[0].weight * playbacks[0].presence >= 1;
}

/** Replaces `a` by a × b. */
function multiplyRotation(a: Float64Array, b: Float64Array): void {
  const x = a[0];
  const y = a[1];
  const z = a[2];
  const w = a[3];
  a[0] = w * b[0] + x * b[3] + y * b[2] - z * b[1];
  a[1] = w * b[1] - x * b[2] + y * b[3] + z * b[0];
  a[2] = w * b[2] + x * b[1] - y * b[0] + z * b[3];
  a[3] = w * b[3] - x * b[0] - y * b[1] - z * b[2];
}
