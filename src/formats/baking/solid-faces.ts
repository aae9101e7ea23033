import { gatherRows, indicesWhere } from '../../geometry/index-lists.js';
import type { MeshData } from '../../geometry/mesh-data.js';
import { ignoresAlpha, type ModelMaterial } from '../model/material.js';
import type { ColorMap } from './color-maps.js';

/** A face is probed at 1 + 2 + … + this many points. */
const ROWS = 6;

/** The indices of the faces that stop light: those that are at least half opaque. */
export function solidFaces(
  { attributes: { color }, indices }: MeshData,
  material: ModelMaterial,
  map: ColorMap | undefined,
): MeshData['indices'] {
  if (ignoresAlpha(material)) return indices;
  const { baseColor, alphaMode, alphaCutoff } = material;
  const probes = spreadOverTriangle(ROWS);

  function coverAt(face: number, shares: readonly number[]): number {
    const mix = (values: Float32Array, size: number, part: number): number =>
      shares.reduce(
        (sum, share, at) => sum + share * values[indices[face * 3 + at] * size + part],
        0,
      );
    let alpha = baseColor[3];
    if (color) alpha *= mix(color, 4, 3);
    if (map) {
      const { width, height, data } = map.pixels;
      const [x, y] = [texelAt(mix(map.uvs, 2, 0), width), texelAt(mix(map.uvs, 2, 1), height)];
      alpha *= data[(y * width + x) * 4 + 3] / 255;
    }
    return alphaMode === 'mask' ? Number(alpha >= alphaCutoff) : alpha;
  }

  const solid = indicesWhere(
    indices.length / 3,
    (face) => probes.reduce((sum, shares) => sum + coverAt(face, shares), 0) >= probes.length / 2,
  );
  return gatherRows(indices, 3, solid, Uint32Array);
}

function texelAt(place: number, size: number): number {
  return Math.min(Math.floor((place - Math.floor(place)) * size), size - 1);
}

/** The barycentric coordinates of evenly spread points. */
function spreadOverTriangle(rows: number): number[][] {
  const points: number[][] = [];
  for (let a = 0; a < rows; a++) {
    for (let b = 0; a + b < rows; b++) {
      points.push([a, b, rows - 1 - a - b].map((steps) => (steps + 1 / 3) / rows));
    }
  }
  return points;
}
