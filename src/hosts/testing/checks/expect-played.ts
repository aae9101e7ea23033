import { invalidArgument } from '../../../errors/mortise-error.js';
import { checkOptionNames } from '../../../errors/options.js';
import type { PlayedSound } from '../../shared/silent-voice.js';
import type { TestHost } from '../test-host.js';
import {
  amountMatches,
  expectMatches,
  nameMatches,
  type Amount,
  type NamePattern,
} from './matching.js';

/** Which voices to look for. What is left out matches every one. */
export interface SoundFilter {
  readonly name?: NamePattern;
  readonly bus?: NamePattern;
  readonly music?: boolean;
  readonly loop?: boolean;
  readonly ended?: boolean;
  /** As last heard: after buses, fades and distance. */
  readonly volume?: Amount;
  readonly pitch?: Amount;
  readonly pan?: Amount;
  /** How many voices must match: at least 1, if left out. */
  readonly times?: Amount;
}

const NAMES = ['name', 'bus'] as const;
const FLAGS = ['music', 'loop', 'ended'] as const;
const AMOUNTS = ['volume', 'pitch', 'pan'] as const;

/**
 * Checks the voices started since the last `host.audio.clear()`, and gives those that match. A
 * failure lists them all.
 *
 * @example
 * expectPlayed(host, 'coin.wav');
 * expectPlayed(host, { name: 'shot.wav', times: 3 });
 */
export function expectPlayed(
  host: Pick<TestHost, 'audio'>,
  sound: NamePattern | SoundFilter = {},
): PlayedSound[] {
  const filter: SoundFilter =
    typeof sound === 'string' || sound instanceof RegExp ? { name: sound } : sound;
  if (!('audio' in Object(host))) {
    throw invalidArgument("expectPlayed's first argument", 'a test host', host);
  }
  checkOptionNames('expectPlayed', filter, [...NAMES, ...FLAGS, ...AMOUNTS, 'times']);
  return expectMatches<PlayedSound>({
    noun: 'sound',
    heading: 'The game played',
    all: host.audio.played,
    filter,
    matches: (played) => matches(filter, played),
    describe: (played) =>
      [
        `"${played.name}" at ${played.startedAt.toFixed(2)} s`,
        `bus "${played.bus}"`,
        ...AMOUNTS.map((field) => `${field} ${Number(played[field].toFixed(3))}`),
        ...FLAGS.filter((field) => played[field]),
      ].join(', '),
  });
}

function matches(filter: SoundFilter, played: PlayedSound): boolean {
  return (
    NAMES.every((field) => nameMatches(filter[field], played[field])) &&
    FLAGS.every((field) => (filter[field] ?? played[field]) === played[field]) &&
    AMOUNTS.every((field) => amountMatches(filter[field], played[field]))
  );
}
