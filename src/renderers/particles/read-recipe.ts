import { MOST_VERTICES } from '../../effects/streams/primitives.js';
import type { ParticleDescription, ScheduledBurst } from '../../interfaces/particle-description.js';
import { COUNT, FINITE, NOT_NEGATIVE, POSITIVE, wholeBetween, type Fields } from './fields.js';
import { FORCE_FIELDS } from './forces.js';
import { BIRTH_FIELDS, readBirth, type Birth } from './read-birth.js';
import { LOOK_FIELDS, readLook, type Look } from './read-look.js';
import type { ParticleSpace } from './spaces.js';

const USUAL_CAPACITY = 10_000;
/** Counts pass through 32-bit floats. */
const MOST_CAPACITY = 2 ** 24;
/** How much more a usual capacity holds than one emitter can keep alive. */
const HEADROOM = 1.25;
const PERIOD = { ...POSITIVE, text: 'a finite number, 0.001 or more', least: 0.001 };
const LITTER = wholeBetween(0, MOST_VERTICES);
const SUB_EMITTER_FIELDS = ['particles', 'inheritVelocity', 'inheritColor'];

const FIELDS = [
  ...['name', 'space', 'capacity', 'rate', 'bursts', 'duration'],
  ...[...BIRTH_FIELDS, ...FORCE_FIELDS, ...LOOK_FIELDS, 'onDeath', 'trail'],
];

/** A sub-emitter: its particles, and the constants of the stage that makes them. */
export interface Link {
  readonly particles: ParticleDescription;
  readonly values: Readonly<Record<string, number | readonly number[]>>;
}

/** A description that has been checked and filled in, less its forces. */
export interface Recipe {
  readonly title: string;
  readonly space: ParticleSpace;
  readonly capacity: number;
  readonly rate: number;
  readonly bursts: readonly Required<ScheduledBurst>[];
  readonly duration: number;
  readonly birth: Birth;
  readonly longestLife: number;
  readonly look: Look;
  readonly links: readonly Link[];
}

export function readRecipe(fields: Fields, space: ParticleSpace): Recipe {
  fields.only(FIELDS);
  const birth = readBirth(fields, space);
  const longestLife = Math.max(...birth.life);
  const rate = fields.number('rate', NOT_NEGATIVE, 0);
  const bursts = fields.children('bursts').map(readBurst);
  const duration = fields.number('duration', POSITIVE, Infinity);
  const span = Math.min(longestLife, duration);
  const ofOneEmitter = bursts.reduce(
    (sum, { count, every, times }) => sum + count * Math.min(times, Math.floor(span / every) + 1),
    rate * span,
  );
  const usual = Math.min(
    Math.max(Math.ceil(ofOneEmitter * HEADROOM), USUAL_CAPACITY),
    MOST_CAPACITY,
  );
  return {
    title: fields.title,
    space,
    capacity: fields.number('capacity', wholeBetween(1, MOST_CAPACITY), usual),
    rate,
    bursts,
    duration,
    birth,
    longestLife,
    look: readLook(fields, space),
    links: [
      ...fields.children('onDeath').map((one) => readLink(one, 'count')),
      ...fields.children('trail').map((one) => readLink(one, 'rate')),
    ],
  };
}

function readBurst(fields: Fields): Required<ScheduledBurst> {
  fields.only(['count', 'time', 'every', 'times']);
  const repeats = fields.has('every') || fields.has('times');
  return {
    count: fields.number('count', COUNT),
    time: fields.number('time', NOT_NEGATIVE, 0),
    every: repeats ? fields.number('every', PERIOD) : PERIOD.most,
    times: fields.number('times', COUNT, repeats ? Infinity : 1),
  };
}

function readLink(fields: Fields, amount: 'count' | 'rate'): Link {
  fields.only([...SUB_EMITTER_FIELDS, amount]).child('particles');
  const inheritVelocity = fields.number('inheritVelocity', FINITE, 0);
  return {
    particles: fields.get('particles') as ParticleDescription,
    values: {
      ...(amount === 'count'
        ? { litter: fields.range('count', LITTER).sort((a, b) => a - b) }
        : { trailRate: fields.number('rate', NOT_NEGATIVE) }),
      ...(fields.has('inheritVelocity') && { inheritVelocity }),
      inheritColor: Number(fields.flag('inheritColor')),
    },
  };
}
