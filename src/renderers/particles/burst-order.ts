import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { BurstOptions } from '../../interfaces/particles.js';
import { COLOR, COUNT, NOT_NEGATIVE, obeys, quoted, type Rule } from './fields.js';
import type { Recipe } from './read-recipe.js';
import * as At from './table-layout.js';
import { normalize, VECTOR_RULE, writeVector } from './vectors.js';

const OPTIONS = ['position', 'direction', 'velocity', 'scale', 'tint', 'delay'];
const NOTHING = [0, 0, 0];

/** Checks a burst, and turns it into an order. */
export class BurstOrder {
  readonly words = new Float32Array(At.ORDER_WORDS);
  readonly #way = [NaN, NaN, NaN];
  readonly #halfway = [NaN, NaN, NaN];

  fill(recipe: Recipe, count: number, options: BurstOptions): void {
    checkOptionNames('a burst', options, OPTIONS);
    const { position = NOTHING, velocity = NOTHING, direction } = options;
    const { words } = this;
    words.fill(0);
    words[At.AMOUNT] = checkBurst('count', count, COUNT);
    words[At.TINT] = checkBurst('tint', options.tint ?? 0xffffff, COLOR);
    checkBurst('delay', options.delay ?? 0, NOT_NEGATIVE);
    // Checked in place, since V8 would box a fraction that crossed a call.
    words[0] = words[4] = words[8] = options.scale ?? 1;
    if (!(words[0] >= 0 && words[0] < Infinity)) fail('scale', NOT_NEGATIVE.text, options.scale);
    if (!writeVector(words, At.ORIGIN, position)) fail('position', VECTOR_RULE, position);
    if (!writeVector(words, At.VELOCITY, velocity)) fail('velocity', VECTOR_RULE, velocity);
    if (direction !== undefined) this.#turn(recipe, direction);
    words.copyWithin(At.TO, At.FROM, At.POSE_WORDS);
  }

  /** Two reflections make the shortest turn: across the direction, and then across the halfway. */
  #turn({ birth, space }: Recipe, direction: unknown): void {
    const from = birth.direction;
    const way = this.#way;
    const halfway = this.#halfway;
    if (!writeVector(way, 0, direction)) fail('direction', VECTOR_RULE, direction);
    if (space.flat) way[2] = 0;
    if (!normalize(way, 0)) fail('direction', 'longer than 0', direction);
    for (let axis = 0; axis < 3; axis++) halfway[axis] = from[axis] + way[axis];
    if (halfway[0] ** 2 + halfway[1] ** 2 + halfway[2] ** 2 < 1e-12) {
      // They are opposite, so every direction at right angles is halfway.
      halfway[0] = from[0] === 0 && from[1] === 0 ? 1 : -from[1];
      halfway[1] = from[0];
      halfway[2] = 0;
    }
    normalize(halfway, 0);
    this.#reflect(from);
    this.#reflect(halfway);
  }

  #reflect(normal: readonly number[]): void {
    const { words } = this;
    for (let at = 0; at < At.ORIGIN; at += 3) {
      const along = words[at] * normal[0] + words[at + 1] * normal[1] + words[at + 2] * normal[2];
      for (let axis = 0; axis < 3; axis++) words[at + axis] -= 2 * along * normal[axis];
    }
  }
}

export function checkBurst(name: string, value: number, rule: Rule): number {
  return obeys(value, rule) ? value : fail(name, rule.text, value);
}

function fail(name: string, rule: string, value: unknown): never {
  throw invalidArgument(`The ${name} of a burst`, rule, quoted(value));
}
