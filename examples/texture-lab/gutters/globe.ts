import type { MeshData } from 'mortise';

/** Three charts across and two down. */
export const ATLAS = { width: 384, height: 256 };
const STEPS = 12;
/** How far from its middle a chart's UVs reach, in cells of the atlas, for each metre. */
const CHART_SCALE = 0.54;

/** A cube blown up into a ball of radius 1. Each side is a chart, with seams all round. */
export function createGlobe(): MeshData {
  const [position, uv0, indices]: number[][] = [[], [], []];
  for (let side = 0; side < 6; side++) {
    const sign = side < 3 ? 1 : -1;
    for (let row = 0; row <= STEPS; row++) {
      for (let column = 0; column <= STEPS; column++) {
        const [across, up] = [(2 * column) / STEPS - 1, 1 - (2 * row) / STEPS];
        const [x, y, z] = [across, up, 1].map((value) => value / Math.hypot(across, up, 1));
        const place = [x * sign, y, z * sign];
        const at = position.length / 3;
        position.push(...[0, 1, 2].map((axis) => place[(axis + side) % 3]));
        uv0.push(
          ((side % 3) + 0.5 + x * CHART_SCALE) / 3,
          (Math.floor(side / 3) + 0.5 - y * CHART_SCALE) / 2,
        );
        const above = at - STEPS - 1;
        if (row > 0 && column > 0) indices.push(above - 1, at - 1, at, above - 1, at, above);
      }
    }
  }
  const places = Float32Array.from(position);
  return {
    attributes: { position: places, normal: places, uv0: Float32Array.from(uv0) },
    indices: Uint16Array.from(indices),
  };
}
