import type { Query } from '../interfaces/world.js';
import type { LiveQuery } from './live-query.js';

/**
 * Calls `changed` whenever an entity enters or leaves a query, or has one of its components
 * replaced, for the rest of the scene. The change is still under way, so only take note of it.
 *
 * @example
 * watchQuery(world.query(Wall), () => (this.pathsAreStale = true));
 */
export function watchQuery<Components extends readonly object[]>(
  query: Query<Components>,
  changed: () => void,
): void {
  const live = query as unknown as LiveQuery;
  const earlier = live.onChange;
  live.onChange = (slot) => {
    earlier?.(slot);
    changed();
  };
}
