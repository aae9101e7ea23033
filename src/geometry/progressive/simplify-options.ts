import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';

/** How much each kind of error counts when choosing what to collapse next. Each is 0 or more. */
export interface AttributeWeights {
  /** Distance from the surface. 1 if left out. */
  readonly position?: number;
  /** Distance from open edges, seams and the borders of materials. 1 if left out. */
  readonly boundary?: number;
  /** 1 if left out. The rest are 0. */
  readonly normal?: number;
  /** For the attribute `color`. */
  readonly diffuse?: number;
  /** For an attribute named `specular`. */
  readonly specular?: number;
  /** For `uv0`, `uv1` and so on: one number for all sets, or one for each. */
  readonly uv?: number | readonly number[];
  readonly tangent?: number;
  /** For an attribute named `binormal`, or else the one that the normal and tangent imply. */
  readonly binormal?: number;
}

/** What simplifying tries hardest to keep. */
export interface WeightOptions {
  /** One set for the mesh, or one for each vertex. */
  readonly attributeWeights?: AttributeWeights | readonly AttributeWeights[];
  /** One for each vertex, 1 if left out. A heavier vertex lasts longer, and `Infinity` stays. */
  readonly vertexWeights?: ArrayLike<number>;
}

export const WEIGHT_OPTIONS = ['attributeWeights', 'vertexWeights'];

const NAMES = 'position boundary normal diffuse specular uv tangent binormal'.split(' ');

/** Checked weights. `sets` has one entry, or one for each vertex. */
export interface Weights {
  readonly sets: readonly AttributeWeights[];
  readonly vertices?: ArrayLike<number>;
}

export function readWeights(options: WeightOptions, vertexCount: number): Weights {
  const { attributeWeights = {}, vertexWeights: vertices } = options;
  const isList = Array.isArray(attributeWeights);
  const sets = (isList ? attributeWeights : [attributeWeights]) as readonly AttributeWeights[];
  const each = `one for each of ${vertexCount} vertices`;
  if (isList && sets.length !== vertexCount) {
    throw invalidArgument('The number of attributeWeights', each, sets.length);
  }
  for (let at = 0; at < sets.length; at++) {
    if (at && sets[at] === sets[at - 1]) continue;
    checkSet(sets[at], isList ? `attributeWeights[${at}]` : 'attributeWeights');
  }
  if (vertices && vertices.length !== vertexCount) {
    throw invalidArgument('The number of vertexWeights', each, vertices.length);
  }
  for (let at = 0; vertices && at < vertexCount; at++) {
    if (!(vertices[at] >= 0)) {
      throw invalidArgument(`vertexWeights[${at}]`, '0 or more', vertices[at]);
    }
  }
  return { sets, vertices };
}

export function weightsAt({ sets }: Weights, vertex: number): AttributeWeights {
  return sets[sets.length > 1 ? vertex : 0];
}

function checkSet(set: AttributeWeights, owner: string): void {
  if ((set as unknown) === null) throw invalidArgument(owner, 'an object', set);
  checkOptionNames(owner, set, NAMES);
  for (const [name, value] of Object.entries(set) as [string, unknown][]) {
    const list: unknown[] = name === 'uv' && Array.isArray(value) ? value : [value];
    for (const weight of list) {
      if (weight === undefined || (Number.isFinite(weight) && Number(weight) >= 0)) continue;
      throw invalidArgument(`${owner}.${name}`, 'a finite number, 0 or more', weight);
    }
  }
}
