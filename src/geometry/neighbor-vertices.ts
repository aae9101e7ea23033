import { findTwins, placeCorners } from './edges.js';
import type { MeshData } from './mesh-data.js';

/**
 * A vertex for each index, as a geometry shader with adjacency sees them. For a triangle it lies
 * across the edge from that corner to the next; for a line, it continues the line from that end.
 * Where nothing adjoins, it is the primitive's own other vertex.
 */
export function neighborVertices(mesh: MeshData): Uint32Array {
  const { indices, topology } = mesh;
  const places = placeCorners(mesh);
  if (topology !== 'lines') {
    return Uint32Array.from(findTwins(places), (twin, corner) => {
      const along = twin < 0 ? corner : twin;
      return indices[along - (along % 3) + ((along + 2) % 3)];
    });
  }
  // By place, and by whether a line starts or ends there.
  const ends = new Map(Array.from(places, (place, corner) => [place * 2 + (corner & 1), corner]));
  return places.map(
    (place, corner) => indices[(ends.get(place * 2 + (~corner & 1)) ?? corner) ^ 1],
  );
}
