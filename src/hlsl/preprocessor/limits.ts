import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';

/** How far a file may go before it is refused. The defaults are well beyond what effects need. */
export interface SourceLimits {
  /** How deeply includes may nest. 64 by default. */
  readonly includeDepth: number;
  /** The length of all includes together, each counting 1,000 at least. 10,000,000 by default. */
  readonly includedCharacters: number;
  /** How many tokens all uses of macros may make. 500,000 by default. */
  readonly macroTokens: number;
  /**
   * How deeply statements, expressions and the arguments of macros may nest. Each operator of
   * `a + b + c` is a level. 300 by default, and 600 at most.
   */
  readonly nesting: number;
}

const DEFAULTS: SourceLimits = {
  includeDepth: 64,
  includedCharacters: 10_000_000,
  macroTokens: 500_000,
  nesting: 300,
};

/** Much beyond this, the stack would run out first. */
const DEEPEST_NESTING = 600;

export function resolveLimits(given: Partial<SourceLimits> = {}): SourceLimits {
  const names = Object.keys(DEFAULTS) as (keyof SourceLimits)[];
  checkOptionNames('limits', given, names);
  const limits = { ...DEFAULTS };
  for (const name of names) {
    const value = given[name] ?? DEFAULTS[name];
    if (!Number.isInteger(value) || value < 0) {
      throw invalidArgument(`limits.${name}`, 'a whole number, 0 or more', value);
    }
    limits[name] = value;
  }
  if (limits.nesting > DEEPEST_NESTING) {
    throw invalidArgument('limits.nesting', `${DEEPEST_NESTING} at most`, limits.nesting);
  }
  return limits;
}
