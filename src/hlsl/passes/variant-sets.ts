import type { CompiledVariant } from '../compiled-effect.js';
import type { Place } from '../place.js';
import { unsupported } from '../unsupported.js';

const MOST_SETS = 4096;

/**
 * Every set of values that the variants may choose by, their initial ones first.
 * @param limit Whole numbers are tried from 0 up to below this.
 */
export function variantSets(
  variants: readonly CompiledVariant[],
  limit: number,
  place: Place,
): number[][] {
  return variants.reduce<number[][]>(
    (sets, { initial }) => {
      const length = typeof initial === 'boolean' ? 2 : limit;
      const values = [
        ...new Set([Number(initial), ...Array.from({ length }, (_, value) => value)]),
      ];
      if (sets.length * values.length > MOST_SETS) {
        unsupported(
          place,
          `this pass's parameters can choose in over ${MOST_SETS} ways. Use several techniques`,
        );
      }
      return sets.flatMap((set) => values.map((value) => [...set, value]));
    },
    [[]],
  );
}
