import type { XmlElement } from '../xml/xml-element.js';
import type { ColladaFile } from './collada-file.js';
import { findInput, namesOfInput, numbersOfInput, requireInput } from './sources.js';

/** A `<sampler>`: `size` values for each key. */
export interface Curve {
  readonly times: readonly number[];
  readonly values: readonly number[];
  readonly size: number;
  /** How each key goes on to the next. */
  readonly kinds: readonly CurveKind[];
  /** For each value, a time and a value, or else only a value. */
  readonly inTangents: readonly number[];
  readonly outTangents: readonly number[];
}

type CurveKind = (typeof KINDS)[number];

const KINDS = ['STEP', 'LINEAR', 'BEZIER', 'HERMITE'] as const;

export function readCurve(file: ColladaFile, sampler: XmlElement): Curve {
  const numbers = (input?: XmlElement) => (input ? numbersOfInput(file, input).values : []);
  const [times, values] = ['INPUT', 'OUTPUT'].map((name) =>
    numbers(requireInput(file, sampler, name)),
  );
  const [inTangents, outTangents] = ['IN_TANGENT', 'OUT_TANGENT'].map((name) =>
    numbers(findInput(sampler, name)),
  );
  file.spend(times.length);
  const size = times.length ? values.length / times.length : 1;
  if (!Number.isInteger(size) || size === 0) {
    throw file.fault(sampler, `has ${values.length} values for ${times.length} times`);
  }
  if (times.some((time, at) => time < times[at - 1])) {
    throw file.fault(sampler, 'has times that go backwards');
  }
  for (const side of ['pre_behavior', 'post_behavior']) {
    const behavior = sampler.attributes.get(side) ?? 'CONSTANT';
    if (!/CONSTANT|UNDEFINED/.test(behavior)) {
      file.warn(sampler, `has a ${side} of ${behavior}, which is ignored.`);
    }
  }

  const hasTangents = [inTangents, outTangents].every(
    ({ length }) => length === values.length || length === values.length * 2,
  );
  const input = findInput(sampler, 'INTERPOLATION');
  const names = input ? namesOfInput(file, input) : [];
  const kinds = times.map((_, key) => {
    const name = names.at(key) ?? names.at(-1) ?? 'LINEAR';
    const kind = KINDS.slice(0, hasTangents ? 4 : 2).find((known) => known === name);
    if (!kind) {
      file.warnings.add(
        `${name} keys${hasTangents ? '' : ' with no tangents'} are played as linear ones.`,
      );
    }
    return kind ?? 'LINEAR';
  });
  return { times, values, size, kinds, inTangents, outTangents };
}
