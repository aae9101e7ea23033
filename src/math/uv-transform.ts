/** The options of `uvTransform`. */
export interface UvTransformOptions {
  readonly offset?: ArrayLike<number>;
  /** Radians, counter-clockwise in the picture. */
  readonly rotation?: number;
  readonly scale?: ArrayLike<number>;
}

/**
 * The 3×2 matrix that scales, then rotates, then offsets texture coordinates, as glTF does.
 *
 * @example
 * floor.baseColorMapTransform = uvTransform({ scale: [8, 8] });
 */
export function uvTransform({
  offset = [0, 0],
  rotation = 0,
  scale = [1, 1],
}: UvTransformOptions): number[] {
  const cos = Math.cos(rotation);
  const sin = Math.sin(rotation);
  return [cos * scale[0], -sin * scale[0], sin * scale[1], cos * scale[1], offset[0], offset[1]];
}
