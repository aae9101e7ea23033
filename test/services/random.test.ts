import { Random, random as randomModule } from 'mortise';
import { describe, expect, it } from 'vitest';
import { onMock } from '../support/engines.js';
import { failure } from '../support/errors.js';

const seeded = async (seed) =>
  (await onMock({ modules: [randomModule] }, { seed })).engine.get(Random);
const take = (count, next) => Array.from({ length: count }, () => next());

/** sfc32 as its author states it, in arbitrary precision. */
function sfc32(seed) {
  const wrap = (value) => BigInt.asUintN(32, value);
  let [a, b, c, counter] = [0n, BigInt(seed), 0n, 1n];
  const next = () => {
    const result = wrap(a + b + counter++);
    [a, b, c] = [b ^ (b >> 9n), wrap(c + (c << 3n)), wrap(((c << 21n) | (c >> 11n)) + result)];
    return Number(result) / 2 ** 32;
  };
  take(12, next);
  return next;
}

describe('random numbers', () => {
  it.each([0, 1, 0xffffffff])(
    'follow sfc32 from seed %i, and start over when reseeded',
    async (seed) => {
      const random = await seeded(seed);
      const expected = take(1000, sfc32(seed));
      expect(take(1000, () => random.next())).toEqual(expected);
      random.reseed(random.seed);
      expect(random.next()).toBe(expected[0]);
    },
  );

  it('cover their range evenly, and never reach its end', async () => {
    const random = await seeded(7);
    const counts = {};
    for (const value of take(40_000, () => random.integer(-2, 2))) {
      counts[value] = (counts[value] ?? 0) + 1;
    }
    expect(Object.keys(counts).sort()).toEqual(['-1', '-2', '0', '1']);
    for (const count of Object.values<number>(counts)) {
      expect(Math.abs(count - 10_000)).toBeLessThan(350);
    }
    const values = take(1000, () => random.range(5, 7));
    expect([Math.floor(Math.min(...values)), Math.floor(Math.max(...values))]).toEqual([5, 6]);
    expect(new Set(take(50, () => random.pick(['a', 'b', 'c']))).size).toBe(3);
  });

  it('fork into a generator whose use leaves the first alone', async () => {
    const [one, two] = [await seeded(3), await seeded(3)];
    const [used, unused] = [one.fork(), two.fork()];
    const forked = take(5, () => used.next());
    expect(one.next()).toBe(two.next());
    expect(unused.next()).toBe(forked[0]);
  });

  it('refuse what cannot be drawn from', async () => {
    const random = await seeded(1);
    for (const use of [
      () => random.pick([]),
      () => random.integer(3, 3),
      () => random.integer(0, 1.5),
      () => random.reseed(0.5),
    ]) {
      expect(use).toThrow(failure('invalid-argument'));
    }
  });
});
