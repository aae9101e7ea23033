import {
  clusterConstants,
  compressionRatio,
  compressTransfer,
  decompressTransfer,
} from 'mortise/radiance';
import { describe, expect, it } from 'vitest';
import { symmetricEigen } from '../../../src/radiance/compression/symmetric-eigen.js';
import { failure } from '../../support/errors.js';
import { dot, expectNear } from '../harmonics/reference.js';
import { coneTransfer, noise, relativeGap } from './support.js';

const invalid = (text) => failure('invalid-argument', text);
const grey = coneTransfer(4, 1);
const transferOf = (coefficients, order = 2) => {
  return { order, channels: 1, samples: coefficients.length / order ** 2, coefficients };
};
const gapOf = (compressed, { coefficients }) =>
  relativeGap(decompressTransfer(compressed).coefficients, coefficients);

describe('compressTransfer', () => {
  it.each([1, 3])('meets the default ratio and error with %i channels', (channels) => {
    const transfer = coneTransfer(4, channels, 6000);
    const compressed = compressTransfer(transfer);
    const { vectors, clusterOf, weights, relativeError } = compressed;
    const bytes = vectors.byteLength + clusterOf.byteLength + weights.byteLength;
    expect(compressionRatio(compressed)).toBe(transfer.coefficients.byteLength / bytes);
    expect(compressionRatio(compressed)).toBeGreaterThanOrEqual(4);
    expect(relativeError).toBeLessThanOrEqual(0.05);
    expect(relativeError).toBeCloseTo(gapOf(compressed, transfer), 7);
  });

  it('gives up size to keep the error low on noise, and spends nothing on a flat', () => {
    expect(compressTransfer(transferOf(noise(16_000), 4)).relativeError).toBeLessThan(0.021);
    const [a, b] = [noise(1000), noise(2000).subarray(1000)];
    const flat = new Float32Array(16_000).map(
      (_, at) => 1 + a[at >> 4] * (at % 16) + b[at >> 4] * 5,
    );
    const compressed = compressTransfer(transferOf(flat, 4));
    expect(compressed.components).toBe(2);
    expect(compressed.relativeError).toBeLessThan(1e-4);
  });

  it('is better in high quality, and with more clusters or components', () => {
    const errorOf = (clusters, components, quality) =>
      gapOf(compressTransfer(grey, { clusters, components, quality }), grey);
    const fast = errorOf(16, 4, 'fast');
    expect(errorOf(16, 4, 'high')).toBeLessThan(fast * 0.9);
    expect(errorOf(32, 4, 'fast')).toBeLessThan(fast * 0.9);
    expect(errorOf(16, 5, 'fast')).toBeLessThan(fast * 0.9);
    expect(errorOf(16, 0, 'high')).toBeLessThan(errorOf(16, 0, 'fast'));
  });

  it('repeats for a seed, differs for another, and leaves its input alone', () => {
    const before = grey.coefficients.slice();
    const run = (seed) => compressTransfer(grey, { clusters: 12, components: 2, seed });
    expect(run(5)).toEqual(run(5));
    expect(run(5).clusterOf).not.toEqual(run(6).clusterOf);
    expectNear(grey.coefficients, before, 0);
  });

  it('ignores unused texels', () => {
    const used = new Uint8Array(3000).map((_, at) => at % 3);
    const texels = { width: 60, height: 50, uvSet: 0, used };
    const coefficients = grey.coefficients.map((value, at) => (used[at >> 4] ? value : NaN));
    const options = { clusters: 4, components: 3 };
    const compressed = compressTransfer({ ...grey, coefficients, texels }, options);
    const packed = transferOf(
      coefficients.filter((value) => !Number.isNaN(value)),
      4,
    );
    const alone = compressTransfer(packed, options);
    expect(compressed.vectors).toEqual(alone.vectors);
    expect(compressed.relativeError).toBe(alone.relativeError);
    const restored = decompressTransfer(compressed);
    expect(restored.texels).toBe(texels);
    const expected = coefficients.map((value) => value || 0);
    expect(relativeGap(restored.coefficients, expected)).toBeCloseTo(alone.relativeError, 6);
  });

  it.each(['fast', 'high'])('takes degenerate input in %s quality', (quality) => {
    const few = transferOf(noise(12));
    const each = compressTransfer(few, { clusters: 50, components: 2, quality });
    expect([each.clusters, gapOf(each, few)]).toEqual([3, 0]);

    const same = transferOf(new Float32Array(400).fill(0.3));
    const one = compressTransfer(same, { clusters: 8, components: 3, quality });
    expect([one.clusters, gapOf(one, same)]).toEqual([1, 0]);

    const random = transferOf(noise(400));
    const whole = compressTransfer(random, { clusters: 2, components: 99, quality });
    expect(whole.components).toBe(4);
    expect(whole.relativeError).toBeLessThan(1e-4);
    expect(whole.relativeError / gapOf(whole, random)).toBeCloseTo(1, 2);

    for (const length of [0, 40]) {
      const dark = transferOf(new Float32Array(length));
      const compressed = compressTransfer(dark, { quality });
      expect(compressed).toMatchObject({ clusters: 1, components: 0, relativeError: 0 });
      expect(decompressTransfer(compressed)).toEqual(dark);
    }
  });

  it('says what is wrong with its counts or its transfer', () => {
    for (const clusters of [0, 1.5, 65_537]) {
      expect(() => compressTransfer(grey, { clusters })).toThrow(invalid('clusters must be'));
    }
    expect(() => compressTransfer(grey, { components: -1 })).toThrow(invalid('0 or more'));
    expect(() => compressTransfer(grey, { seed: 0.5 })).toThrow(invalid('seed'));
    expect(() => compressTransfer(grey, { quality: 'best' })).toThrow(failure('unknown-name'));
    expect(() => compressTransfer({ ...grey, samples: 5 })).toThrow(invalid('each of 5 samples'));
    expect(() => compressTransfer({ ...grey, channels: 2 })).toThrow(invalid('1 or 3'));
    expect(() => compressTransfer(transferOf(noise(12).fill(NaN, 9)))).toThrow(invalid('sample 2'));
    expect(() => decompressTransfer(grey)).toThrow(invalid('what compressTransfer gives'));
    const compressed = compressTransfer(transferOf(noise(40)));
    expect(() => decompressTransfer({ ...compressed, clusters: 9 })).toThrow(invalid('vectors'));
    compressed.clusterOf[3] = 7;
    expect(() => decompressTransfer(compressed)).toThrow(invalid('sample 3'));
  });
});

describe('symmetricEigen', () => {
  it.each([
    [4, 4],
    [16, 3],
    [48, 48],
    [9, 0],
  ])('solves a matrix of size %i and rank %i', (size, rank) => {
    const values = noise(size * rank);
    const factors = Array.from({ length: size }, (_, at) =>
      values.subarray(at * rank, (at + 1) * rank),
    );
    const rows = factors.map((a) => factors.map((b) => dot(a, b)));
    const pairs = symmetricEigen(Float64Array.from(rows.flat()), size);
    pairs.forEach(({ value, vector }, index) => {
      expectNear(
        rows.map((row) => dot(row, vector)),
        vector.map((part) => part * value),
        1e-11,
      );
      const products = pairs.map((other) => dot(other.vector, vector));
      expectNear(
        products,
        products.map((_, at) => Number(at === index)),
        1e-12,
      );
      expect(value).toBeLessThanOrEqual(pairs[Math.max(index - 1, 0)].value);
    });
  });
});

describe('clusterConstants', () => {
  it.each([
    [1, 3],
    [3, 3],
    [3, 2],
    [1, 6],
    [3, 5],
  ])('relights %i channels with a light of order %i', (channels, order) => {
    const compressed = compressTransfer(coneTransfer(3, channels, 60), {
      clusters: 3,
      components: 2,
    });
    const { coefficients } = decompressTransfer(compressed);
    const light = noise(3 * order * order);
    const constants = clusterConstants(compressed, light, new Float32Array(36).fill(9));
    expect(constants.filter((_, at) => at % 4 === 3)).toEqual(new Float32Array(9));
    compressed.clusterOf.forEach((cluster, sample) => {
      const weights = [32_767, ...compressed.weights.subarray(sample * 2, sample * 2 + 2)];
      for (const channel of [0, 1, 2]) {
        const terms = [0, 1, 2].map((at) => constants[(cluster * 3 + at) * 4 + channel] / 32_767);
        const start = (sample * channels + (channel % channels)) * 9;
        const shared = coefficients.subarray(start, start + Math.min(order, 3) ** 2);
        expect(dot(weights, terms)).toBeCloseTo(
          dot(shared, light.subarray(channel * order ** 2)),
          4,
        );
      }
    });
    expect(() => clusterConstants(compressed, light, noise(35))).toThrow(invalid('36 or more'));
    expect(() => clusterConstants(compressed, noise(9))).toThrow(invalid('three channels'));
  });
});
