import type { MeshData } from './mesh-data.js';

/** The square of the distance from a point to the nearest part of a triangle. */
// prettier-ignore
export function squareDistanceToFace(mesh: MeshData, face: number, points: Float32Array, point: number): number {
  const { attributes: { position: p }, indices } = mesh;
  const a = indices[face * 3] * 3, b = indices[face * 3 + 1] * 3, c = indices[face * 3 + 2] * 3;
  const ux = p[b] - p[a], uy = p[b + 1] - p[a + 1], uz = p[b + 2] - p[a + 2];
  const vx = p[c] - p[a], vy = p[c + 1] - p[a + 1], vz = p[c + 2] - p[a + 2];
  const nx = uy * vz - uz * vy, ny = uz * vx - ux * vz, nz = ux * vy - uy * vx;
  let nearest = Infinity;
  let inside = true;
  let height = 0;
  for (let side = 0; side < 3; side++) {
    const from = indices[face * 3 + side] * 3, to = indices[face * 3 + ((side + 1) % 3)] * 3;
    const ex = p[to] - p[from], ey = p[to + 1] - p[from + 1], ez = p[to + 2] - p[from + 2];
    const x = points[point * 3] - p[from], y = points[point * 3 + 1] - p[from + 1], z = points[point * 3 + 2] - p[from + 2];
    const along = Math.min(Math.max((x * ex + y * ey + z * ez) / (ex * ex + ey * ey + ez * ez) || 0, 0), 1);
    const dx = x - ex * along, dy = y - ey * along, dz = z - ez * along;
    nearest = Math.min(nearest, dx * dx + dy * dy + dz * dz);
    inside &&= (ey * z - ez * y) * nx + (ez * x - ex * z) * ny + (ex * y - ey * x) * nz > 0;
    height = x * nx + y * ny + z * nz;
  }
  return inside ? (height * height) / (nx * nx + ny * ny + nz * nz) : nearest;
}
