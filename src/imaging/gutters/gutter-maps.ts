import { invalidArgument } from '../../errors/mortise-error.js';

export const UNUSED = 0;
export const INSIDE = 1;
export const DERIVED = 2;
export const SAMPLED = 4;

/** The values in `GutterMaps.classes`, which are those of D3DX. */
export const TexelClass = {
  /** Beyond every gutter. */
  unused: UNUSED,
  /** Its centre is in a face. */
  inside: INSIDE,
  /** A gutter that `applyGutters` computes from other texels. */
  derived: DERIVED,
  /** A gutter that needs a sample of its own, as its chart has no texel centre near. */
  sampled: SAMPLED,
} as const;

/** Texel centres that lie in more than one face. */
export interface UvOverlaps {
  readonly texels: number;
  /** The face that owns such a texel, and a later one that covers it too. At most 100 pairs. */
  readonly pairs: readonly (readonly [owner: number, other: number])[];
  /** Whether there may be more pairs than are listed. */
  readonly truncated: boolean;
}

export interface TexelGrid {
  readonly width: number;
  readonly height: number;
  /** Whether the texture repeats. */
  readonly wrap: boolean;
}

/** The maps proper. They go row by row from the top left, and may be edited. */
export interface TexelMaps extends TexelGrid {
  /** A `TexelClass` for each texel. */
  readonly classes: Uint8Array;
  /** For each texel, the face that holds its centre, or else the nearest. −1 if it is unused. */
  readonly faces: Int32Array;
  /** For each texel, the weights of that face's first two vertices. The third's is the rest of 1. */
  readonly barycentrics: Float32Array;
  /** For each texel, x and y of that point, in texels: its centre, or the nearest on the face. */
  readonly texels: Float32Array;
}

/** What each texel of a texture stands for on a mesh. */
export interface GutterMaps extends TexelMaps {
  /** For each face, its chart, counted from 0. Faces that share a UV or a texel share a chart. */
  readonly charts: Int32Array;
  readonly overlaps: UvOverlaps;
  /** The faces that have a UV outside 0 to 1. */
  readonly outsideFaces: Uint32Array;
  /** The faces whose UVs enclose no area. */
  readonly degenerateFaces: Uint32Array;
}

/** Checks what `applyGutters` reads, since the maps may have been edited. */
export function checkGutterMaps(maps: GutterMaps): void {
  const { width = 0, height = 0, ...given } = Object(maps) as Partial<GutterMaps>;
  const { classes, faces, texels, charts } = given;
  if (!(classes && faces && texels && charts)) {
    throw invalidArgument('Gutter maps', 'what createGutterMaps gives', maps);
  }
  const count = width * height;
  if (classes.length !== count || faces.length !== count || texels.length !== count * 2) {
    throw invalidArgument(
      `The lengths of classes, faces and texels at ${width}×${height}`,
      `${count}, ${count} and ${count * 2}`,
      `${classes.length}, ${faces.length} and ${texels.length}`,
    );
  }
  const fault = (map: string, at: number, rule: string, value: unknown) =>
    invalidArgument(`The ${map} of texel (${at % width}, ${Math.floor(at / width)})`, rule, value);
  for (let at = 0; at < count; at++) {
    const kind = classes[at];
    if (kind === UNUSED) continue;
    if (kind !== INSIDE && kind !== DERIVED && kind !== SAMPLED) {
      throw fault('class', at, '0, 1, 2 or 4', kind);
    }
    if (!(faces[at] >= 0 && faces[at] < charts.length)) {
      throw fault('face', at, `one of the mesh's ${charts.length}`, faces[at]);
    }
    if (kind === DERIVED && !Number.isFinite(texels[at * 2] + texels[at * 2 + 1])) {
      throw fault('location', at, 'finite', `(${texels[at * 2]}, ${texels[at * 2 + 1]})`);
    }
  }
}
