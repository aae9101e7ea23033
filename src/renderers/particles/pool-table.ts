import { invalidArgument } from '../../errors/mortise-error.js';
import type { Clock } from '../../interfaces/clock.js';
import type { ParticleForces, ParticleVortex } from '../../interfaces/particle-description.js';
import { grown } from '../../math/grown.js';
import type { FrameData } from '../frame-data.js';
import { Fields } from './fields.js';
import { readForces } from './forces.js';
import type { Recipe } from './read-recipe.js';
import * as At from './table-layout.js';
import { normalize, writeVector } from './vectors.js';

const INTO_SCREEN = [0, 0, 1];

/** What every shader reads of a pool: its gradients, colours and frames, and its forces now. */
export class PoolTable {
  #words: Float32Array;
  /** Where changed forces are tried, so that bad ones leave the last good ones in place. */
  #draft: Float32Array;
  private eddyPhase = 0;

  constructor(
    private readonly recipe: Recipe,
    readonly forces: ParticleForces,
  ) {
    const { stops, colors, frames } = recipe.look;
    const words = Float32Array.from([
      ...new Array<number>(At.STOPS).fill(0),
      ...stops,
      ...colors,
      ...frames,
    ]);
    words[At.THICKNESS] = recipe.space.flat ? 0 : 1;
    words[At.COLORS_AT] = At.STOPS + stops.length;
    words[At.FRAMES_AT] = words[At.COLORS_AT] + colors.length;
    words[At.FIELDS_AT] = words[At.END_AT] = words.length;
    this.#words = words;
    this.#draft = words.slice();
  }

  /** Takes the forces as they now are. */
  update(clock: Clock): void {
    if (!this.#draftForces(clock)) {
      // The slow reader can say which is wrong.
      const { title } = this.recipe;
      readForces(new Fields(title, this.forces, 'forces'));
      throw invalidArgument(
        `The forces of ${title}`,
        'all there, with lists of fields',
        'as given',
      );
    }
    const draft = this.#draft;
    this.#draft = this.#words;
    this.#words = draft;
  }

  /** Returns where it lies until the next submit. */
  write(data: FrameData): number {
    const at = data.reserve(this.#words.length, 1);
    data.floats.set(this.#words, at);
    return at;
  }

  #draftForces(clock: Clock): boolean {
    const { gravity, drag, wind, attractors, vortices, turbulence } = this.forces;
    if (!Array.isArray(attractors) || !Array.isArray(vortices)) return false;
    let at = this.#draft[At.FIELDS_AT] | 0;
    const end = at + (attractors.length + vortices.length) * At.FIELD_WORDS;
    if (end > this.#draft.length) this.#draft = grown(this.#draft, end);
    const words = this.#draft;
    words[At.END_AT] = end;
    words[At.DRAG] = drag;
    words[At.TURBULENCE] = turbulence ? turbulence.strength : 0;
    words[At.EDDY_FREQUENCY] = Math.PI / (turbulence?.size ?? this.recipe.space.eddy);
    words[At.EDDY_PHASE] = this.eddyPhase + (turbulence?.speed ?? 1) * clock.delta;
    let good = writeVector(words, At.GRAVITY, gravity) && writeVector(words, At.WIND, wind);
    good &&= words[At.DRAG] >= 0 && words[At.EDDY_FREQUENCY] > 0;
    for (let index = 0; at < end; index++, at += At.FIELD_WORDS) {
      const swirls = index >= attractors.length;
      good &&= this.#draftField(
        at,
        swirls ? vortices[index - attractors.length] : attractors[index],
        swirls,
      );
    }
    for (at = 0; at < At.STOPS; at++) good &&= Number.isFinite(words[at]);
    // The shader's waves all repeat within a turn, so the phase can stay small and exact.
    if (good) this.eddyPhase = words[At.EDDY_PHASE] % (2 * Math.PI);
    return good;
  }

  #draftField(at: number, field: ParticleVortex, swirls: boolean): boolean {
    const words = this.#draft;
    const { space } = this.recipe;
    const axisAt = at + At.FIELD_AXIS;
    words.fill(0, axisAt, axisAt + 3);
    words[at + At.FIELD_STRENGTH] = field.strength;
    words[at + At.FIELD_FADE] = field.radius === undefined ? 0 : 1 / field.radius;
    const axis = space.flat ? INTO_SCREEN : (field.axis ?? space.up);
    return (
      writeVector(words, at + At.FIELD_POSITION, field.position) &&
      (!swirls || (writeVector(words, axisAt, axis) && normalize(words, axisAt))) &&
      words[at + At.FIELD_FADE] >= 0 &&
      Number.isFinite(words[at + At.FIELD_STRENGTH] + words[at + At.FIELD_FADE])
    );
  }
}
