import { ANGLE, FINITE, NOT_NEGATIVE, POSITIVE, type Fields } from './fields.js';
import type { ParticleSpace } from './spaces.js';
import { normalize } from './vectors.js';

export const BIRTH_FIELDS = ['shape', 'direction', 'spread', 'speed', 'life', 'inheritVelocity'];

const SHAPE_FIELDS = {
  point: [],
  sphere: ['radius', 'hollow'],
  circle: ['radius', 'hollow'],
  box: ['size'],
  cone: ['radius', 'angle'],
};

/** A shader knows a shape by its index here. */
export const SHAPES = ['point', 'sphere', 'circle', 'box', 'cone'] as const;

/** The constants of the stages that make particles. */
export interface Birth {
  readonly shape: number;
  /** From the shape's centre to its edge, on each axis. */
  readonly reach: readonly number[];
  readonly hollow: number;
  readonly coneAngle: number;
  readonly direction: readonly number[];
  readonly outward: number;
  readonly spread: number;
  readonly speed: readonly number[];
  readonly life: readonly number[];
  readonly inheritVelocity: number;
}

export function readBirth(fields: Fields, space: ParticleSpace): Birth {
  const shape = fields.has('shape') ? readShape(fields.child('shape')) : POINT;
  const outward = fields.get('direction') === 'outward';
  const direction = outward ? [...space.up] : fields.vector('direction', space.up);
  if (space.flat) direction[2] = 0;
  if (!normalize(direction, 0)) fields.fail('direction', "longer than 0, or 'outward'");
  const aimed = fields.has('direction') || SHAPES[shape.shape] === 'cone';
  return {
    ...shape,
    direction,
    outward: Number(outward),
    spread: fields.number('spread', ANGLE, aimed ? 0 : Math.PI),
    speed: fields.range('speed', FINITE, space.speed),
    life: fields.range('life', POSITIVE, 1),
    inheritVelocity: fields.number('inheritVelocity', FINITE, 0),
  };
}

const POINT = { shape: 0, reach: [0, 0, 0], hollow: 0, coneAngle: 0 };

function readShape(fields: Fields): typeof POINT {
  const type = fields.choice('type', SHAPES);
  fields.only(['type', ...SHAPE_FIELDS[type]]);
  if (type === 'point') return POINT;
  const isCone = type === 'cone';
  const radius = () => fields.number('radius', NOT_NEGATIVE, isCone ? 0 : undefined);
  return {
    shape: SHAPES.indexOf(type),
    reach: type === 'box' ? fields.vector('size').map((side) => side / 2) : [0, 0, 0].map(radius),
    hollow: Number(fields.flag('hollow')),
    coneAngle: isCone ? fields.number('angle', ANGLE) : 0,
  };
}
