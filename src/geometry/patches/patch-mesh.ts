import type { MeshAttributes } from '../mesh-data.js';
import type { Seams } from './find-seams.js';

/** Linear, quadratic, cubic or quintic. */
export type PatchDegree = 1 | 2 | 3 | 5;

/** Control points, and which of them each patch uses. */
export interface PatchControls {
  readonly attributes: MeshAttributes;
  /** Each patch's control points, row by row. */
  readonly indices: Uint16Array | Uint32Array;
  /** A material's number for each patch. */
  readonly faceMaterials?: Uint32Array;
}

/** Patches of any kind, as Bézier patches. */
export interface BezierNets {
  readonly sides: 3 | 4;
  readonly degree: number;
  /** xyz of each patch's Bézier points, row by row. Neighbours' are equal along their edge. */
  readonly points: Float32Array;
}

/** Curved patches, ready to tessellate. */
export interface PatchMesh {
  readonly patchCount: number;
  /** @internal */
  readonly nets: BezierNets;
  /** @internal */
  readonly seams: Seams;
  /** @internal */
  readonly controls: PatchControls;
  /**
   * Of rectangular patches: how much each control point of a row adds to each Bézier point.
   * @internal
   */
  readonly toBezier?: Float64Array;
  /** @internal Of rectangular patches with no `uv0`: how many lie across and down the texture. */
  readonly tiles?: readonly [across: number, down: number];
  /** @internal Of N-patches, whose controls are only their corners. */
  readonly nPatch?: {
    readonly quadraticNormals: boolean;
    /** The indices from before vertices were split to get normals. */
    readonly sourceIndices: Uint16Array | Uint32Array;
  };
}

export function pointsPerPatch(sides: number, degree: number): number {
  return sides === 4 ? (degree + 1) ** 2 : ((degree + 1) * (degree + 2)) / 2;
}

/**
 * Where a point of a side is, in a lattice that is stored row by row. Sides run counter-clockwise
 * from the first point, so the first goes down the left.
 */
export function alongSide(
  sides: number,
  side: number,
  step: number,
  across: number,
  down: number,
): number {
  if (sides === 3) {
    const row = side === 0 ? step : side === 1 ? down : down - step;
    return ((row * (row + 1)) >> 1) + (side === 0 ? 0 : side === 1 ? step : row);
  }
  const row = side === 0 ? step : side === 1 ? down : side === 2 ? down - step : 0;
  const column = side === 0 ? 0 : side === 1 ? step : side === 2 ? across : across - step;
  return row * (across + 1) + column;
}
