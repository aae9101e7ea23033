import type { MeshData } from '../../geometry/mesh-data.js';

export type Topology = NonNullable<MeshData['topology']>;

/** In place of the index of a UV or normal that a corner lacks. */
export const NONE = -1;

/** An OBJ file as it is written, but with indices from 0. */
export interface ObjFile {
  readonly vertices: ObjVertices;
  /** Each object comes before its groups. */
  readonly groups: readonly ObjGroup[];
  /** The MTL files that it names. */
  readonly libraries: readonly string[];
}

export interface ObjVertices {
  readonly positions: number[];
  /** sRGB, from 0 to 1 or to 255. Empty, or one for each position: NaN where that has none. */
  readonly colors: number[];
  /** From the top left. */
  readonly uvs: number[];
  /** Of length 1, or all zero. */
  readonly normals: number[];
}

/** An object, or a group within one. */
export interface ObjGroup {
  readonly name: string;
  readonly parent?: number;
  /** By topology and material. */
  readonly parts: Map<string, ObjPart>;
}

export interface ObjPart {
  readonly material: string;
  readonly topology: Topology;
  readonly elements: ObjElement[];
  /** The indices of position, UV and normal, for each corner of each element. */
  readonly corners: number[];
}

/** A polygon, a polyline or a run of points. */
export interface ObjElement {
  readonly line: number;
  /** Where it lies in its part's `corners`. */
  readonly start: number;
  readonly end: number;
  /** 0 if it is flat. */
  readonly smoothing: number;
}
