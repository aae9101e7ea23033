import { levelWithin } from '../../geometry/progressive/levels.js';

/** The details that one surface can take, finest first. */
export interface Ladder {
  readonly counts: Uint32Array;
  /** In the world's units, never falling. */
  readonly errors: Float32Array;
  readonly placements: number;
}

/**
 * A level for each ladder, so that the counts of all placements add up to at most `budget` with the
 * least error in the worst of them. If that cannot be, each gets its coarsest.
 */
export function shareBudget(ladders: readonly Ladder[], budget: number): number[] {
  const spent = (levels: readonly number[]): number =>
    ladders.reduce((sum, { counts, placements }, at) => sum + counts[levels[at]] * placements, 0);
  const levelsAt = (error: number): number[] =>
    ladders.map(({ errors }) =>
      Math.max(firstWhere(errors.length, (at) => errors[at] > error) - 1, 0),
    );

  const choices = Float32Array.from(ladders.flatMap(({ errors }) => [...errors])).sort();
  const enough = firstWhere(choices.length, (at) => spent(levelsAt(choices[at])) <= budget);
  const levels = levelsAt(choices.at(enough) ?? Infinity);
  let spare = budget - spent(levels);
  // What is left goes first to those that the last step of error coarsened, and then to the rest.
  for (const finest of [levelsAt(enough > 0 ? choices[enough - 1] : -1), levels.map(() => 0)]) {
    ladders.forEach(({ counts, placements }, at) => {
      if (spare < 0) return;
      const now = counts[levels[at]];
      levels[at] = Math.max(levelWithin(counts, now + spare / placements), finest[at]);
      spare -= (counts[levels[at]] - now) * placements;
    });
  }
  return levels;
}

/** The first index that passes, or else `length`. All after one that passes must pass. */
function firstWhere(length: number, passes: (index: number) => boolean): number {
  let [low, high] = [0, length];
  while (low < high) {
    const middle = (low + high) >>> 1;
    if (passes(middle)) high = middle;
    else low = middle + 1;
  }
  return low;
}
