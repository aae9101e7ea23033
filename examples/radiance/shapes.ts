// Light is baked at vertices, so even a flat surface has many.
import { generateNormals, type MeshData } from 'mortise/geometry';

const TURN = 2 * Math.PI;

/** Rings of so many sides, each joined to the one before. If `closed`, the first follows the last. */
function joinRings(
  rings: number,
  sides: number,
  closed: boolean,
  pointAt: (ring: number, angle: number) => number[],
): MeshData {
  const [position, indices]: number[][] = [[], []];
  for (let ring = 0; ring < rings; ring++) {
    const [own, before] = [ring * sides, ((ring + rings - 1) % rings) * sides];
    for (let side = 0; side < sides; side++) {
      position.push(...pointAt(ring, (side * TURN) / sides));
      const next = (side + 1) % sides;
      if (ring === 0 && !closed) continue;
      indices.push(own + side, own + next, before + next, own + side, before + next, before + side);
    }
  }
  const attributes = { position: Float32Array.from(position) };
  return generateNormals({ attributes, indices: Uint16Array.from(indices) });
}

/** A thick rope that goes three times round an upright ring, and five times through it. */
export function createKnot(): MeshData {
  const [rings, ring, coil] = [270, 0.64, 0.33];
  return joinRings(rings, 18, true, (at, angle) => {
    const [round, through] = [3, 5].map((turns) => (turns * at * TURN) / rings);
    const reach = ring + coil * Math.cos(through);
    // Across the rope: away from the ring's core, and sideways over its surface.
    const thickness = 0.2 + 0.035 * Math.cos(through);
    const slant = Math.atan2(5 * coil, 3 * reach);
    const away = coil + thickness * Math.cos(angle);
    const sideways = thickness * Math.sin(angle);
    const [ahead, over] = [sideways * Math.sin(slant), -sideways * Math.cos(slant)];
    const out = ring + away * Math.cos(through) - over * Math.sin(through);
    return [
      out * Math.sin(round) + ahead * Math.cos(round),
      out * Math.cos(round) - ahead * Math.sin(round),
      away * Math.sin(through) + over * Math.cos(through),
    ];
  });
}

/** A round table with a rolled edge. */
export function createTable(radius: number): MeshData {
  const flat = 22;
  return joinRings(flat + 6, 64, false, (ring, angle) => {
    const roll = (Math.max(ring - flat, 0) * Math.PI) / 5;
    const out = radius * Math.min((ring + 0.001) / flat, 1) + 0.08 * Math.sin(roll);
    return [out * Math.sin(angle), 0.08 * (Math.cos(roll) - 1), out * Math.cos(angle)];
  });
}
