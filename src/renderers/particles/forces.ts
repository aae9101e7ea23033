import type {
  ParticleAttractor,
  ParticleForces,
  ParticleVector,
} from '../../interfaces/particle-description.js';
import { FINITE, NOT_NEGATIVE, POSITIVE, type Fields } from './fields.js';
import { normalize } from './vectors.js';

export const FORCE_FIELDS = ['gravity', 'drag', 'wind', 'attractors', 'vortices', 'turbulence'];

const NOTHING = [0, 0, 0];
const FIELD_FIELDS = ['position', 'strength', 'radius'];

/** Checks forces, and gives a copy that cannot be given a misspelt one. */
export function readForces(fields: Fields): ParticleForces {
  return Object.seal({
    gravity: vectorOf(fields, 'gravity', NOTHING),
    drag: fields.number('drag', NOT_NEGATIVE, 0),
    wind: vectorOf(fields, 'wind', NOTHING),
    attractors: fields.children('attractors').map((one) => readField(one.only(FIELD_FIELDS))),
    vortices: fields.children('vortices').map((one) => {
      one.only([...FIELD_FIELDS, 'axis']);
      const axis = one.vector('axis', [0, 1, 0]);
      if (!normalize(axis, 0)) one.fail('axis', 'longer than 0');
      return { ...readField(one), axis };
    }),
    turbulence: fields.has('turbulence') ? readTurbulence(fields.child('turbulence')) : undefined,
  });
}

/** A list is copied. A vector with names is kept, so that it can be an entity's live position. */
function vectorOf(fields: Fields, name: string, usual?: readonly number[]): ParticleVector {
  const copy = fields.vector(name, usual);
  const given = (fields.get(name) ?? copy) as ParticleVector;
  return 'length' in given ? copy : given;
}

function readField(fields: Fields): ParticleAttractor {
  return {
    position: vectorOf(fields, 'position'),
    strength: fields.number('strength', FINITE),
    radius: fields.has('radius') ? fields.number('radius', POSITIVE) : undefined,
  };
}

function readTurbulence(fields: Fields): ParticleForces['turbulence'] {
  fields.only(['strength', 'size', 'speed']);
  return {
    strength: fields.number('strength', FINITE),
    size: fields.has('size') ? fields.number('size', POSITIVE) : undefined,
    speed: fields.number('speed', FINITE, 1),
  };
}
