import type { Variable } from '../syntax/tree.js';

/**
 * Direct3D 9 lets a shader change a parameter, for itself alone. That takes a copy, and is seen
 * only after the parameter has been declared, so such a file is compiled a second time.
 */
export function withCopies<Result>(compile: (changed: Set<Variable>) => Result): Result {
  const changed = new Set<Variable>();
  const result = compile(changed);
  return changed.size > 0 ? compile(changed) : result;
}
