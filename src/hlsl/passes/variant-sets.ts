import type { CompiledVariant } from '../compiled-effect.js';

const MOST_SETS = 4096;

/**
 * Every set of values that the variants may choose by, or undefined if there are too many.
 * @param limit Whole numbers are tried from 0 up to below this.
 */
export function variantSets(
  variants: readonly CompiledVariant[],
  limit: number,
): number[][] | undefined {
  const ranges = variants.map(({ initial }) => {
    const length = typeof initial === 'boolean' ? 2 : limit;
    return [...new Set([Number(initial), ...Array.from({ length }, (_, value) => value)])];
  });
  if (ranges.reduce((product, { length }) => product * length, 1) > MOST_SETS) return undefined;
  return ranges.reduce<number[][]>(
    (sets, range) => sets.flatMap((set) => range.map((value) => [...set, value])),
    [[]],
  );
}
