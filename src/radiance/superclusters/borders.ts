/** The faces whose corners have the same two or three different clusters. */
export interface Border {
  /** If there are only two, the last repeats. */
  readonly clusters: readonly [number, number, number];
  faces: number;
}

/** For each cluster, the borders that it is on. */
export function findBorders(
  indices: ArrayLike<number>,
  clusterOf: Uint16Array,
  count: number,
): Border[][] {
  const byKey = new Map<number, Border>();
  const bordersOf = Array.from({ length: count }, (): Border[] => []);
  for (let corner = 0; corner < indices.length; corner += 3) {
    const a = clusterOf[indices[corner]];
    const b = clusterOf[indices[corner + 1]];
    const c = clusterOf[indices[corner + 2]];
    const low = Math.min(a, b, c);
    const high = Math.max(a, b, c);
    if (low === high) continue;
    const between = a + b + c - low - high;
    const middle = between === low ? high : between;
    const key = (low * count + middle) * count + high;
    let border = byKey.get(key);
    if (!border) {
      byKey.set(key, (border = { clusters: [low, middle, high], faces: 0 }));
      for (const cluster of new Set(border.clusters)) bordersOf[cluster].push(border);
    }
    border.faces++;
  }
  return bordersOf;
}

/** How many times the faces of some borders are drawn after their first. */
export function countRedraws(borders: Iterable<Border>, groupOf: Int32Array): number {
  let redraws = 0;
  for (const { clusters, faces } of borders) {
    const a = groupOf[clusters[0]];
    const b = groupOf[clusters[1]];
    const c = groupOf[clusters[2]];
    if (b !== a) redraws += faces;
    if (c !== a && c !== b) redraws += faces;
  }
  return redraws;
}
