import { generateNormals } from 'mortise/geometry';
import type { MeshData } from 'mortise/geometry';

const ALONG = 192;
const AROUND = 24;

/** A trefoil knot whose tube swells into beads. It is one closed surface, with no seam. */
export function createKnot(): MeshData {
  const position: number[] = [];
  const indices: number[] = [];
  const vertex = (ring: number, step: number): number => (ring % ALONG) * AROUND + (step % AROUND);
  for (let ring = 0; ring < ALONG; ring++) {
    const t = (ring / ALONG) * 2 * Math.PI;
    const [middle, ahead] = [pathAt(t), pathAt(t + 1e-4)];
    const forward = unit(ahead.map((value, axis) => value - middle[axis]));
    const side = unit(cross(forward, [0, 0, 1]));
    const up = cross(forward, side);
    const radius = 0.3 + 0.14 * Math.max(0, Math.cos(9 * t)) ** 2;
    for (let step = 0; step < AROUND; step++) {
      const angle = (step / AROUND) * 2 * Math.PI;
      const [across, above] = [radius * Math.cos(angle), radius * Math.sin(angle)];
      position.push(...middle.map((value, axis) => value + side[axis] * across + up[axis] * above));
      const [here, opposite] = [vertex(ring, step), vertex(ring + 1, step + 1)];
      indices.push(here, vertex(ring, step + 1), opposite, here, opposite, vertex(ring + 1, step));
    }
  }
  const attributes = { position: Float32Array.from(position) };
  return generateNormals(
    { attributes, indices: Uint16Array.from(indices) },
    { creaseAngle: Math.PI },
  );
}

function pathAt(t: number): number[] {
  const reach = 1.3 + 0.6 * Math.cos(3 * t);
  return [reach * Math.sin(2 * t), reach * Math.cos(2 * t), 0.6 * Math.sin(3 * t)];
}

function cross([x, y, z]: number[], [u, v, w]: number[]): number[] {
  return [y * w - z * v, z * u - x * w, x * v - y * u];
}

function unit(vector: number[]): number[] {
  return vector.map((value) => value / Math.hypot(...vector));
}
