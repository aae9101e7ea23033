import { countRedraws, type Border } from './borders.js';

const MOST_PASSES = 16;

/** Moves clusters to groups with room, and swaps them between others, while that saves redraws. */
export function swapClusters(
  bordersOf: readonly Border[][],
  most: number,
  groupOf: Int32Array,
): void {
  const members: Set<number>[] = [];
  groupOf.forEach((group, cluster) => (members[group] ??= new Set()).add(cluster));

  /** What moving a cluster would save. */
  const savingOf = (cluster: number, to: number): number => {
    const from = groupOf[cluster];
    const before = countRedraws(bordersOf[cluster], groupOf);
    groupOf[cluster] = to;
    const after = countRedraws(bordersOf[cluster], groupOf);
    groupOf[cluster] = from;
    return before - after;
  };

  const move = (cluster: number, from: number, to: number): void => {
    members[from].delete(cluster);
    members[to].add(cluster);
    groupOf[cluster] = to;
  };

  const tryMove = (cluster: number, to: number): boolean => {
    const from = groupOf[cluster];
    const saving = savingOf(cluster, to);
    // Of two clusters that are worth swapping, one at least gains by itself.
    if (saving <= 0) return false;
    if (members[to].size >= most) {
      groupOf[cluster] = to;
      let partner = -1;
      let best = -saving;
      for (const other of members[to]) {
        const more = savingOf(other, from);
        if (more > best) [partner, best] = [other, more];
      }
      groupOf[cluster] = from;
      if (partner < 0) return false;
      move(partner, to, from);
    }
    move(cluster, from, to);
    return true;
  };

  for (let pass = 0, changed = true; changed && pass < MOST_PASSES; pass++) {
    changed = false;
    for (let cluster = 0; cluster < groupOf.length; cluster++) {
      const beside = new Set<number>();
      for (const { clusters } of bordersOf[cluster]) {
        for (const other of clusters) beside.add(groupOf[other]);
      }
      for (const to of beside) if (tryMove(cluster, to)) changed = true;
    }
  }
}
