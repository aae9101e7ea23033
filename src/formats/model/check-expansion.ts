import { checkLimit, type Limits } from '../../errors/file-limits.js';

/**
 * Counts the nodes that a hierarchy comes to once each reference is a copy, without making them:
 * forty nodes that each place the next one twice are a million million.
 *
 * @param inItself Makes the error for a node that lies within itself.
 */
export function checkExpansion<Node>(
  roots: readonly Node[],
  childrenOf: (node: Node) => readonly Node[],
  limits: Limits,
  inItself: (node: Node) => Error,
): void {
  /** 0 while a node is being counted. */
  const counts = new Map<Node, number>();
  function countAll(nodes: readonly Node[], depth: number): number {
    let total = 0;
    for (const node of nodes) {
      let count = counts.get(node);
      if (count === 0) throw inItself(node);
      if (count === undefined) {
        checkLimit(limits, 'nesting', depth, 'The depth of its nodes');
        counts.set(node, 0);
        count = 1 + countAll(childrenOf(node), depth + 1);
        counts.set(node, count);
      }
      total += count;
    }
    return total;
  }
  checkLimit(limits, 'objects', countAll(roots, 1), 'The number of nodes');
}
