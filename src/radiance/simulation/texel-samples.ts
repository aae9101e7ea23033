import { MortiseError } from '../../errors/mortise-error.js';
import { countTo } from '../../geometry/index-lists.js';
import { applyGutters } from '../../imaging/gutters/apply-gutters.js';
import { createGutterMaps } from '../../imaging/gutters/create-gutter-maps.js';
import { INSIDE, SAMPLED, UNUSED, type GutterMaps } from '../../imaging/gutters/gutter-maps.js';
import { uvsOf } from '../../imaging/gutters/uv-layout.js';
import { cross, lengthOf, subtract, type Vector3 } from '../../math/vector.js';
import { combine, cornersOf } from './place-surface.js';
import type { SampleSet } from './sample-batch.js';
import type { TexelOptions } from './simulate-options.js';
import type { ShadedSurface } from './with-normals.js';

/** How far a UV may stray from 0 to 1, as exporters round. */
const UV_ROUNDING = 1e-5;
/** The share of a surface's area whose UVs may be collapsed. Those faces borrow the nearest texels. */
const MOST_COLLAPSED = 0.01;

export function texelSamples(surface: ShadedSurface, options: TexelOptions): SampleSet {
  const { width, height, uvSet = 0, gutter } = options;
  const { mesh, faces } = surface;
  const { uvs } = uvsOf(mesh, `uv${uvSet}`);
  const indices = countTo(faces.length * 3).map(
    (corner) => mesh.indices[faces[Math.floor(corner / 3)] * 3 + (corner % 3)],
  );
  const unusable = (why: string) =>
    new MortiseError(
      'invalid-argument',
      `uv${uvSet} cannot hold a bake: ${why}. Give each face its own part of the texture, or bake per vertex.`,
    );
  indices.forEach((vertex) => {
    const uv = [uvs[vertex * 2], uvs[vertex * 2 + 1]];
    if (uv.every((value) => Math.abs(value - 0.5) <= 0.5 + UV_ROUNDING)) return;
    throw unusable(`vertex ${vertex} is at (${uv.join(', ')}), outside 0 to 1`);
  });
  const maps = createGutterMaps({ uvs, indices }, { width, height, gutter });
  const fault = findFault(surface, maps);
  if (fault) throw unusable(fault);

  const { classes, barycentrics } = maps;
  const size = width * height;
  return {
    size,
    traced: countTo(size).filter(
      (texel) => classes[texel] === INSIDE || classes[texel] === SAMPLED,
    ),
    texels: { width, height, uvSet, used: classes.map((kind) => Number(kind !== UNUSED)) },
    sampleAt(texel) {
      const face = faces[maps.faces[texel]];
      const [first, second] = barycentrics.subarray(texel * 2, texel * 2 + 2);
      const weights: Vector3 = [first, second, 1 - first - second];
      return {
        position: combine(cornersOf(surface, face), weights),
        normal: combine(cornersOf({ mesh, position: surface.normal }, face), weights),
        faces: [face],
      };
    },
    complete: (values, channels) => applyGutters(values, maps, { channels }),
  };
}

function findFault(surface: ShadedSurface, { degenerateFaces, overlaps }: GutterMaps) {
  const { faces } = surface;
  const areaOf = (some: Uint32Array) =>
    some.reduce((sum, face) => {
      const [a, b, c] = cornersOf(surface, face);
      return sum + lengthOf(cross(subtract(b, a), subtract(c, a)));
    }, 0);
  const collapsed = degenerateFaces.map((face) => faces[face]);
  if (areaOf(collapsed) > areaOf(faces) * MOST_COLLAPSED) {
    return `${collapsed.length} of ${faces.length} faces are collapsed to a line or a point, such as face ${collapsed[0]}`;
  }
  if (!overlaps.texels) return undefined;
  const [owner, other] = overlaps.pairs[0];
  return `faces overlap on ${overlaps.texels} texels, such as faces ${faces[owner]} and ${faces[other]}`;
}
