interface Edge {
  readonly x1: number;
  readonly y1: number;
  readonly x2: number;
  readonly y2: number;
}

/** A point where two edges of these rings of x, y, x, y… cross. Edges that only touch do not. */
export function findCrossing(rings: readonly (readonly number[])[]): [number, number] | undefined {
  const edges = rings.flatMap(edgesOf).sort((a, b) => a.x1 - b.x1);
  for (const [index, a] of edges.entries()) {
    for (let next = index + 1; next < edges.length && edges[next].x1 <= a.x2; next++) {
      const b = edges[next];
      const [start, end] = [side(a, b.x1, b.y1), side(a, b.x2, b.y2)];
      if (start * end >= 0 || side(b, a.x1, a.y1) * side(b, a.x2, a.y2) >= 0) continue;
      const share = start / (start - end);
      return [b.x1 + (b.x2 - b.x1) * share, b.y1 + (b.y2 - b.y1) * share];
    }
  }
  return undefined;
}

/** Each runs from left to right. */
function edgesOf(ring: readonly number[]): Edge[] {
  return Array.from({ length: ring.length / 2 }, (_, index) => {
    const ends = [index * 2, (index * 2 + 2) % ring.length].sort((a, b) => ring[a] - ring[b]);
    return { x1: ring[ends[0]], y1: ring[ends[0] + 1], x2: ring[ends[1]], y2: ring[ends[1] + 1] };
  });
}

/** 0 for a point that is on the edge's line, give or take rounding. */
function side({ x1, y1, x2, y2 }: Edge, x: number, y: number): number {
  const turn = (x2 - x1) * (y - y1) - (y2 - y1) * (x - x1);
  return Math.abs(turn) > 1e-9 * ((x2 - x1) ** 2 + (y2 - y1) ** 2) ? turn : 0;
}
