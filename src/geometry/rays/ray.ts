/** Distances along a ray count lengths of `direction`, so they survive a change of space. */
export interface Ray {
  readonly origin: ArrayLike<number>;
  readonly direction: ArrayLike<number>;
  /** Nearer hits are ignored. 0 if left out. */
  readonly minDistance?: number;
  /** Further hits are ignored. No limit if left out. */
  readonly maxDistance?: number;
}

/** The distance, if it is finite and within the ray's limits. */
export function withinRay(ray: Ray, distance: number): number | undefined {
  const within = distance >= (ray.minDistance ?? 0) && distance <= (ray.maxDistance ?? Infinity);
  return within && Number.isFinite(distance) ? distance : undefined;
}
