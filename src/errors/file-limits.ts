import { invalidArgument, MortiseError, unknownName } from './mortise-error.js';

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
  /** How many other files and pictures one file may ask for, found or not. 10,000 by default. */
  readonly sideFiles?: number;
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

export const DEFAULT_LIMITS: Limits = {
  bytes: 2 ** 30,
  dimension: 32_768,
  elements: 100_000_000,
  objects: 1_000_000,
  nesting: 300,
  sideFiles: 10_000,
  includedCharacters: 10_000_000,
  macroTokens: 500_000,
  stallSeconds: 30,
};

/** Much beyond this, the stack would run out first. */
const DEEPEST_NESTING = 600;

export function resolveLimits(given: FileLimits = {}): Limits {
  const limits = { ...DEFAULT_LIMITS };
  for (const [name, value] of Object.entries(given) as [keyof Limits, unknown][]) {
    if (!(name in limits)) throw unknownName('limit', name, Object.keys(limits));
    if (value === undefined) continue;
    const most = name === 'nesting' ? DEEPEST_NESTING : Infinity;
    if (typeof value !== 'number' || !(value >= 0 && value <= most)) {
      throw invalidArgument(`limits.${name}`, `a number from 0 to ${most}`, value);
    }
    limits[name] = value;
  }
  return limits;
}

/**
 * Refuses an amount past its limit. Call it before allocating.
 *
 * @param what What was counted, such as `'The number of vertices'`.
 */
export function checkLimit(limits: Limits, name: keyof Limits, amount: number, what: string): void {
  const limit = limits[name];
  if (amount <= limit) return;
  throw new MortiseError(
    'limit-exceeded',
    `${what} is ${amount}, past the limit of ${limit}. If you trust the file, raise limits.${name}.`,
  );
}
