/** An attribute has the same number of values for every vertex, one vertex after another. */
export interface MeshAttributes {
  /** xyz. */
  readonly position: Float32Array;
  /** xyz, of length 1. */
  readonly normal?: Float32Array;
  /** xyz of length 1, and w, which is ±1: the bitangent is `cross(normal, xyz) * w`. */
  readonly tangent?: Float32Array;
  /** uv, from the texture's top left. */
  readonly uv0?: Float32Array;
  readonly uv1?: Float32Array;
  /** rgba, in linear light, not premultiplied. */
  readonly color?: Float32Array;
  /** Four indices of bones, and how much each counts. The weights add up to 1, the largest first. */
  readonly joints?: Float32Array;
  readonly weights?: Float32Array;
  /**
   * Any others. Operations keep them, whatever they mean. Morph targets are among them: xyz offsets
   * in `morph0Position`, `morph0Normal`, `morph0Tangent`, `morph1Position` and so on.
   */
  readonly [name: string]: Float32Array | undefined;
}

/** A mesh as plain data: right-handed, with Y up and counter-clockwise front faces. */
export interface MeshData {
  readonly attributes: MeshAttributes;
  /** Always a list: three for each triangle, two for each line, one for each point. */
  readonly indices: Uint16Array | Uint32Array;
  /** `'triangles'` if left out. */
  readonly topology?: 'triangles' | 'lines' | 'points';
  /** A material's number for each triangle. Operations keep these subsets apart; drawing ignores them. */
  readonly faceMaterials?: Uint32Array;
}

/** An axis-aligned box. An empty one has `min` at +∞ and `max` at −∞. */
export interface Bounds {
  readonly min: readonly [x: number, y: number, z: number];
  readonly max: readonly [x: number, y: number, z: number];
}
