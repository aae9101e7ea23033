import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { ChartSets } from './chart-sets.js';
import { checkFlags } from './check-flags.js';
import { coverTexels } from './cover-texels.js';
import { findOutline } from './find-outline.js';
import type { GutterMaps, TexelMaps } from './gutter-maps.js';
import { markSamples } from './mark-samples.js';
import { NearestEdges } from './nearest-edges.js';
import { OverlapLog } from './overlap-log.js';
import { placeTriangles } from './place-triangles.js';
import { doubleArea, readCorners, type UvLayout } from './uv-layout.js';

const LONGEST_SIDE = 16384;

/** The options of `createGutterMaps`. */
export interface GutterMapOptions {
  readonly width: number;
  readonly height: number;
  /** How far gutters reach from a chart, in texels: 1 or more, up to `Infinity`. 2 if left out. */
  readonly gutter?: number;
  /** Whether the texture repeats, so that faces and gutters that leave one side enter the other. */
  readonly wrap?: boolean;
}

/**
 * Finds the point of a mesh that each texel stands for, in its UV charts and in gutters around them.
 *
 * @example
 * const maps = createGutterMaps(uvsOf(mesh), { width: 1024, height: 1024, gutter: 4 });
 * if (maps.overlaps.texels > 0) logger.warn(`Faces ${maps.overlaps.pairs[0]} overlap.`);
 */
export function createGutterMaps(layout: UvLayout, options: GutterMapOptions): GutterMaps {
  checkOptionNames('createGutterMaps', options, ['width', 'height', 'gutter', 'wrap']);
  const { width, height, gutter = 2, wrap = false } = options;
  if (
    ![width, height].every((side) => Number.isInteger(side) && side > 0 && side <= LONGEST_SIDE)
  ) {
    const rule = `whole numbers from 1 to ${LONGEST_SIDE}`;
    throw invalidArgument('The width and height of gutter maps', rule, `${width}×${height}`);
  }
  if (typeof gutter !== 'number' || !(gutter >= 1)) {
    throw invalidArgument('A gutter', 'a number of texels, 1 or more', gutter);
  }
  checkFlags({ wrap });
  const uvs = readCorners(layout);
  // Bilinear sampling reads up to a texel away on both axes at once.
  const reach = Math.max(gutter, Math.SQRT2);
  const triangles = placeTriangles(uvs, { width, height, wrap }, reach);
  const count = width * height;
  const texelMaps: TexelMaps = {
    width,
    height,
    wrap,
    classes: new Uint8Array(count),
    faces: new Int32Array(count).fill(-1),
    barycentrics: new Float32Array(count * 2),
    texels: new Float32Array(count * 2),
  };
  const charts = new ChartSets(uvs.length / 6);
  const overlaps = new OverlapLog(count, charts);
  coverTexels(texelMaps, triangles, overlaps);
  new NearestEdges(texelMaps, triangles, findOutline(triangles, charts), reach).fill();

  const faces = new Uint32Array(uvs.length / 6).map((_, face) => face);
  const maps: GutterMaps = {
    ...texelMaps,
    charts: charts.numbered(),
    overlaps: overlaps.report(),
    outsideFaces: faces.filter((face) => isOutside(uvs, face)),
    degenerateFaces: faces.filter((face) => doubleArea(uvs, face) === 0),
  };
  markSamples(maps);
  return maps;
}

function isOutside(uvs: Float64Array, face: number): boolean {
  for (let at = face * 6; at < face * 6 + 6; at++) if (uvs[at] < 0 || uvs[at] > 1) return true;
  return false;
}
