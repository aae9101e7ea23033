import { invalidArgument, MortiseError } from './mortise-error.js';
import { checkOptionNames } from './options.js';

/**
 * How far a file may go before it is refused with `limit-exceeded`. The defaults are above what
 * real assets need; a game that loads its players' files can lower them.
 *
 * @example
 * overrides: [bind(FileLimits).toValue({ bytes: 32_000_000, dimension: 4096 })]
 */
export interface FileLimits {
  /** The size of a file, and of all that it unpacks or decodes to. 1 GiB by default. */
  readonly bytes?: number;
  /** The longest side of a picture, or its depth or layers. 32,768 by default. */
  readonly dimension?: number;
  /** Vertices, corners, keys or map cells, in all of one file. 100,000,000 by default. */
  readonly elements?: number;
  /** Nodes, meshes, materials, layers, glyphs or frames, of each kind. 1,000,000 by default. */
  readonly objects?: number;
  /** How deeply elements, nodes, statements and includes may nest. 300 by default, 600 at most. */
  readonly nesting?: number;
  /**
   * The length of all of an effect's includes, or of a map's tilesets and templates, each counting
   * 1,000 at least. 10,000,000 by default.
   */
  readonly includedCharacters?: number;
  /** How many tokens all uses of macros may make. 500,000 by default. */
  readonly macroTokens?: number;
  /** How long a server may send nothing before the read fails. 30 by default. */
  readonly stallSeconds?: number;
}

/** The limits in force, with the defaults filled in. */
export type Limits = Required<FileLimits>;

// Apart from the rest, since every game reads files and few parse them.
const MOST_BYTES = 2 ** 30;
const LONGEST_SIDE = 32_768;
export const STALL_SECONDS = 30;

export const DEFAULT_LIMITS: Limits = {
  bytes: MOST_BYTES,
  dimension: LONGEST_SIDE,
  elements: 100_000_000,
  objects: 1_000_000,
  nesting: 300,
  includedCharacters: 10_000_000,
  macroTokens: 500_000,
  stallSeconds: STALL_SECONDS,
};

/** Much beyond this, the stack would run out first. */
const DEEPEST_NESTING = 600;

export function resolveLimits(given: FileLimits = {}): Limits {
  const names = Object.keys(DEFAULT_LIMITS) as (keyof Limits)[];
  checkOptionNames('limits', given, names);
  const limits = { ...DEFAULT_LIMITS };
  for (const name of names) {
    const value = (limits[name] = given[name] ?? limits[name]);
    if (typeof value !== 'number' || !(value >= 0)) {
      throw invalidArgument(`limits.${name}`, 'a number, 0 or more', value);
    }
  }
  if (limits.nesting > DEEPEST_NESTING) {
    throw invalidArgument('limits.nesting', `${DEEPEST_NESTING} at most`, limits.nesting);
  }
  return limits;
}

/**
 * Refuses an amount past its limit. Call it before allocating.
 *
 * @param what What was counted, such as `'The number of vertices'`.
 */
export function checkLimit(limits: Limits, name: keyof Limits, amount: number, what: string): void {
  refusePast(limits[name], name, amount, what);
}

/** Refuses a file that is too large to read. */
export function checkBytes(limits: FileLimits | undefined, size: number): void {
  refusePast(limits?.bytes ?? MOST_BYTES, 'bytes', size, 'its size');
}

/** Refuses a picture that the host has decoded. */
export function checkBitmap(limits: FileLimits | undefined, width: number, height: number): void {
  refusePast(limits?.dimension ?? LONGEST_SIDE, 'dimension', Math.max(width, height), 'its size');
  checkBytes(limits, width * height * 4);
}

function refusePast(limit: number, name: string, amount: number, what: string): void {
  if (amount <= limit) return;
  throw new MortiseError(
    'limit-exceeded',
    `${what} is ${amount}, past the limit of ${limit}. If you trust the file, raise limits.${name}.`,
  );
}
