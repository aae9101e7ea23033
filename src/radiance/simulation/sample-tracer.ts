// Sloan, Kautz and Snyder, "Precomputed Radiance Transfer for Real-Time Rendering in Dynamic,
// Low-Frequency Lighting Environments", 2002. Bounces are whole paths here, in place of passes over
// the mesh, so a sample depends on no other and memory does not grow with the bounces.
import { shEvaluate } from '../harmonics/evaluate.js';
import { BOUNCED, LightPath, OPEN } from './light-path.js';
import type { SampleBatch } from './sample-batch.js';
import { GOLDEN, mix, orderRays, TO_FRACTION, TURN_SHIFT } from './sampling.js';
import type { TraceScene } from './trace-scene.js';

/** What an open hemisphere makes of each band: the clamped cosine's coefficients, over π. */
const OPEN_BANDS = [1, 2 / 3, 1 / 4, 0, -1 / 24, 0];

/** Finds the transfer of samples. A sample's values depend only on it and on the scene. */
export class SampleTracer {
  readonly #scene: TraceScene;
  readonly #path: LightPath;
  readonly #order: Uint32Array;
  /** For each of a sample's rays, its direction and whether it reaches the sky. */
  readonly #directions: Float64Array;
  readonly #open: Uint8Array;
  readonly #local = new Float64Array(3);
  readonly #basis: Float64Array;
  readonly #direct: Float64Array;
  readonly #bounced: Float64Array;

  constructor(scene: TraceScene) {
    const rays = scene.shadows ? scene.rays : 0;
    this.#scene = scene;
    this.#path = new LightPath(scene);
    this.#order = orderRays(rays);
    this.#directions = new Float64Array(rays * 3);
    this.#open = new Uint8Array(rays);
    this.#basis = new Float64Array(scene.order ** 2);
    this.#direct = new Float64Array(scene.order ** 2);
    this.#bounced = new Float64Array(scene.order ** 2 * scene.channels);
  }

  trace(batch: SampleBatch): Float32Array {
    const { rays } = this.#scene;
    const [direct, bounced] = [this.#direct, this.#bounced];
    const values = new Float32Array(batch.seeds.length * bounced.length);
    for (let sample = 0, to = 0; sample < batch.seeds.length; sample++) {
      this.#aim(batch, sample);
      this.#sumDirect(batch, sample, this.#cast(batch, sample));
      for (let at = 0; at < bounced.length; at++) {
        values[to++] = direct[at % direct.length] + bounced[at] / rays;
      }
    }
    return values;
  }

  /** Duff and others, "Building an Orthonormal Basis, Revisited", 2017. */
  #aim({ normals, seeds }: SampleBatch, sample: number): void {
    const directions = this.#directions;
    const order = this.#order;
    const { circle } = this.#path;
    const nx = normals[sample * 3];
    const ny = normals[sample * 3 + 1];
    const nz = normals[sample * 3 + 2];
    const sign = nz < 0 ? -1 : 1;
    const a = -1 / (sign + nz);
    const b = nx * ny * a;
    const seed = mix(seeds[sample], this.#scene.seed | 0);
    const shift = ((mix(seed, -2) >>> 0) + 0.5) * TO_FRACTION;
    const turn = mix(seed, -3);
    for (let at = 0; at < order.length; at++) {
      const area = (order[at] + shift) / order.length;
      const angle = ((Math.imul(order[at], GOLDEN) + turn) >>> TURN_SHIFT) * 2;
      const x = Math.sqrt(area) * circle[angle];
      const y = Math.sqrt(area) * circle[angle + 1];
      const z = Math.sqrt(1 - area);
      directions[at * 3] = x * (1 + sign * nx * nx * a) + y * b + z * nx;
      directions[at * 3 + 1] = x * sign * b + y * (sign + ny * ny * a) + z * ny;
      directions[at * 3 + 2] = -x * sign * nx - y * ny + z * nz;
    }
  }

  /** Sums the bounced light, and gives the number of rays that reach the sky directly. */
  #cast(batch: SampleBatch, sample: number): number {
    const path = this.#path;
    const basis = this.#basis;
    const bounced = this.#bounced.fill(0);
    const seed = mix(batch.seeds[sample], this.#scene.seed | 0);
    let open = 0;
    for (let ray = 0; ray < this.#order.length; ray++) {
      this.#launch(batch, sample, ray);
      const end = path.follow(seed, this.#order[ray]);
      open += this.#open[ray] = end === OPEN ? 1 : 0;
      if (end !== BOUNCED) continue;
      this.#evaluate(batch, path.direction, 0);
      for (let channel = 0, to = 0; to < bounced.length; channel++) {
        const carried = path.carried[channel];
        for (let at = 0; at < basis.length; at++) bounced[to++] += carried * basis[at];
      }
    }
    return open;
  }

  /**
   * Starts a ray from a face that it rises from. A smooth normal may aim it below them all: then it
   * is mirrored in one, since the surface that the normal stands for would not shadow itself.
   */
  #launch({ footholds, starts }: SampleBatch, sample: number, ray: number): void {
    const { origin, direction } = this.#path;
    const x = this.#directions[ray * 3];
    const y = this.#directions[ray * 3 + 1];
    const z = this.#directions[ray * 3 + 2];
    const count = starts[sample + 1] - starts[sample];
    let best = 0;
    let rise = -Infinity;
    for (let tried = 0; tried < count && rise <= 0; tried++) {
      const at = (starts[sample] + ((ray + tried) % count)) * 6;
      const own = x * footholds[at + 3] + y * footholds[at + 4] + z * footholds[at + 5];
      if (own <= rise) continue;
      rise = own;
      best = at;
    }
    const mirror = rise < 0 ? -2 * rise : 0;
    for (let axis = 0; axis < 3; axis++) {
      origin[axis] = footholds[best + axis];
      direction[axis] = this.#directions[ray * 3 + axis] + mirror * footholds[best + 3 + axis];
    }
  }

  /**
   * Sums the open rays or, if they are the most, takes the others from an open hemisphere's closed
   * form. So both a sample that sees all the sky and one that sees none are exact.
   */
  #sumDirect(batch: SampleBatch, sample: number, open: number): void {
    const basis = this.#basis;
    const direct = this.#direct.fill(0);
    const rays = this.#order.length;
    const summed = open * 2 < rays ? 1 : 0;
    if (!summed) {
      this.#evaluate(batch, batch.normals, sample * 3);
      for (let at = 0; at < basis.length; at++) {
        direct[at] = basis[at] * OPEN_BANDS[Math.floor(Math.sqrt(at))];
      }
    }
    const weight = (summed ? 1 : -1) / rays;
    for (let ray = 0; ray < rays; ray++) {
      if (this.#open[ray] !== summed) continue;
      this.#evaluate(batch, this.#directions, ray * 3);
      for (let at = 0; at < basis.length; at++) direct[at] += weight * basis[at];
    }
  }

  /** The basis in a direction of the bake's space, as the mesh's own space has it. */
  #evaluate({ axes }: SampleBatch, vectors: Float64Array, at: number): void {
    for (let axis = 0; axis < 3; axis++) {
      this.#local[axis] =
        axes[axis * 3] * vectors[at] +
        axes[axis * 3 + 1] * vectors[at + 1] +
        axes[axis * 3 + 2] * vectors[at + 2];
    }
    shEvaluate(this.#scene.order, this.#local, this.#basis);
  }
}
