import type { MeshData } from '../../geometry/mesh-data.js';
import { narrowestIndices } from '../../geometry/narrowest-indices.js';
import { triangulatePolygon } from '../../geometry/triangulate-polygon.js';
import { srgbToLinear } from '../../math/srgb.js';
import { Numbering } from './numbering.js';
import { NONE, type ObjPart, type ObjVertices } from './obj-file.js';

/** The value of a full channel. Some tools write bytes, and some overshoot 1 a little. */
export function fullColorOf({ colors }: ObjVertices): number {
  return colors.some((value) => value >= 2) ? 255 : 1;
}

/** Makes one vertex for each combination of position, UV and normal that the part uses. */
export function buildPart(part: ObjPart, vertices: ObjVertices, fullColor: number): MeshData {
  const { corners, topology } = part;
  const { positions, colors, uvs, normals } = vertices;
  // In two steps, since one number is too small a key for three indices.
  const pairs = new Numbering<number>();
  const triples = new Numbering<number>();
  const vertexOf: number[] = [];
  /** Where in `corners` each vertex is described. */
  const sources: number[] = [];
  for (let at = 0; at < corners.length; at += 3) {
    const pair = pairs.of((corners[at + 1] + 1) * positions.length + corners[at]);
    const vertex = triples.of((corners[at + 2] + 1) * corners.length + pair);
    vertexOf.push(vertex);
    sources[vertex] = at;
  }

  function gather(values: readonly number[], list: number, size: number): Float32Array {
    const gathered = new Float32Array(sources.length * size);
    sources.forEach((at, vertex) => {
      const index = corners[at + list];
      if (index === NONE) return;
      for (let i = 0; i < size; i++) gathered[vertex * size + i] = values[index * size + i];
    });
    return gathered;
  }

  const attributes = {
    position: gather(positions, 0, 3),
    ...(sources.every((at) => corners[at + 2] !== NONE) && { normal: gather(normals, 2, 3) }),
    ...(sources.some((at) => corners[at + 1] !== NONE) && { uv0: gather(uvs, 1, 2) }),
    ...(sources.some((at) => Number.isFinite(colors[corners[at] * 3])) && {
      color: linearColors(gather(colors, 0, 3), fullColor),
    }),
  };
  const indices = drawnCorners(part, positions).map((corner) => vertexOf[corner]);
  return { attributes, indices: narrowestIndices(indices, sources.length), topology };
}

function drawnCorners(
  { topology, elements, corners }: ObjPart,
  positions: readonly number[],
): number[] {
  const drawn: number[] = [];
  for (const { start, end } of elements) {
    const first = start / 3;
    const ring = [];
    for (let at = start; at < end; at += 3) ring.push(corners[at]);
    if (topology === 'triangles') {
      for (const place of triangulatePolygon(positions, ring)) drawn.push(first + place);
    } else if (topology === 'lines') {
      for (let place = 1; place < ring.length; place++) {
        drawn.push(first + place - 1, first + place);
      }
    } else {
      for (let place = 0; place < ring.length; place++) drawn.push(first + place);
    }
  }
  return drawn;
}

/** A vertex with no colour is white. */
function linearColors(rgb: Float32Array, full: number): Float32Array {
  const rgba = new Float32Array((rgb.length / 3) * 4).fill(1);
  rgb.forEach((value, at) => {
    if (value < full) rgba[at + Math.floor(at / 3)] = srgbToLinear(Math.max(value, 0) / full);
  });
  return rgba;
}
