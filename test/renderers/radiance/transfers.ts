import { shEvaluate, type CompressedTransfer } from 'mortise/radiance';

function seeded(seed: number) {
  return () => (seed = (seed * 48271) % 2147483647) / 2147483647;
}

/** Nothing that a bake would give: neighbours are of unrelated clusters, so every slip shows. */
export function randomTransfer({
  order = 4,
  channels = 3 as 1 | 3,
  samples = 4,
  clusters = 5,
  components = 3,
  texels = undefined,
  seed = 12345,
}): CompressedTransfer {
  const random = seeded(seed);
  const count = order * order;
  const size = channels * count;
  const vectors = Float32Array.from({ length: clusters * (1 + components) * size }, (_, at) => {
    const isMean = Math.floor(at / size) % (1 + components) === 0;
    if (isMean && at % count === 0) return 0.25 + random() * 0.2;
    return ((random() - 0.5) * 0.5) / order / (isMean ? 1 : Math.sqrt(components));
  });
  return {
    ...{ order, channels, samples, clusters, components, texels, vectors, relativeError: 0 },
    clusterOf: Uint16Array.from({ length: samples }, () => random() * clusters),
    weights: Int16Array.from({ length: samples * components }, () => (random() - 0.5) * 65534),
  };
}

export function randomLight(order: number, seed = 777): Float32Array {
  const random = seeded(seed);
  const count = order * order;
  return Float32Array.from({ length: 3 * count }, (_, at) => (at % count ? random() - 0.5 : 1.2));
}

/** A cluster for each row of coefficients, and so no loss. */
export function exactTransfer(order: number, rows: ArrayLike<number>[]): CompressedTransfer {
  const samples = rows.length;
  return {
    ...{ order, channels: 1, samples, clusters: samples, components: 0, relativeError: 0 },
    vectors: Float32Array.from(rows.flatMap((row) => Array.from(row))),
    clusterOf: Uint16Array.from(rows.keys()),
    weights: new Int16Array(0),
  };
}

/** The clamped cosine about each normal, which is what nothing shadows. */
export function openTransfer(order: number, normals: Float32Array): CompressedTransfer {
  const bands = [1, 2 / 3, 1 / 4, 0, -1 / 24, 0];
  const rows = Array.from({ length: normals.length / 3 }, (_, at) =>
    shEvaluate(order, normals.subarray(at * 3, at * 3 + 3)).map(
      (value, index) => value * bands[Math.floor(Math.sqrt(index))],
    ),
  );
  return exactTransfer(order, rows);
}

/** dot(T, L) in each channel, with T rebuilt from its definition. */
export function radianceOf(transfer: CompressedTransfer, sample: number, light: Float32Array) {
  const { order, channels, components, vectors, clusterOf, weights } = transfer;
  const count = order * order;
  const lightCount = light.length / 3;
  return [0, 1, 2].map((channel) => {
    let sum = 0;
    for (let vector = 0; vector <= components; vector++) {
      const weight = vector ? weights[sample * components + vector - 1] / 32767 : 1;
      const row = (clusterOf[sample] * (1 + components) + vector) * channels + (channel % channels);
      for (let at = 0; at < Math.min(count, lightCount); at++) {
        sum += weight * vectors[row * count + at] * light[channel * lightCount + at];
      }
    }
    return sum;
  });
}
