import { generateNormals } from 'mortise/geometry';
import type { MeshData } from 'mortise/geometry';

const AROUND = 32;

/** Radius and height, from the foot to just short of the top. */
const OUTLINE = [
  ...arc(0.42, 0.09, 0.09, -1.4, 1.4, 6),
  ...arc(0.33, 0.23, 0.05, -1, 1.4, 4),
  ...Array.from({ length: 10 }, (_, at) => [0.12 + 0.17 * (1 - at / 9) ** 2.5, 0.31 + at * 0.06]),
  ...arc(0.23, 0.92, 0.04, -1.4, 1.4, 5),
  ...arc(0, 1.2, 0.25, -1.05, 1.4, 14),
];

/** A chess pawn, turned as on a lathe and closed at both ends. */
export function createPawn(): MeshData {
  const position = OUTLINE.flatMap(([radius, y]) =>
    Array.from({ length: AROUND }, (_, step) => {
      const angle = (step / AROUND) * 2 * Math.PI;
      return [radius * Math.sin(angle), y, radius * Math.cos(angle)];
    }).flat(),
  );
  const foot = position.length / 3;
  position.push(0, 0, 0, 0, 1.45, 0);
  const indices: number[] = [];
  for (let step = 0; step < AROUND; step++) {
    const next = (step + 1) % AROUND;
    const last = foot - AROUND;
    indices.push(foot, next, step, last + step, last + next, foot + 1);
    for (let ring = 0; ring < last; ring += AROUND) {
      const above = ring + AROUND;
      indices.push(ring + step, ring + next, above + next, ring + step, above + next, above + step);
    }
  }
  const attributes = { position: Float32Array.from(position) };
  return generateNormals(
    { attributes, indices: Uint16Array.from(indices) },
    { creaseAngle: Math.PI },
  );
}

function arc(
  x: number,
  y: number,
  radius: number,
  from: number,
  to: number,
  points: number,
): number[][] {
  return Array.from({ length: points }, (_, at) => {
    const angle = from + ((to - from) * at) / (points - 1);
    return [x + radius * Math.cos(angle), y + radius * Math.sin(angle)];
  });
}
