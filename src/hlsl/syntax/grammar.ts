import type { Cursor } from './cursor.js';
import type { Scopes } from './scopes.js';
import type { Expression, TypeSyntax, Variable } from './tree.js';

/** What each rule of the parser is given. The rules reach those that contain them through it. */
export interface Grammar {
  readonly cursor: Cursor;
  readonly scopes: Scopes;
  /** Whether the value of an annotation is being read, which a `>` may end. */
  inAnnotation: boolean;
  /** An expression that stops at a comma. */
  assignment(): Expression;
  /** An expression that stops at a `>`, or at whatever else binds more loosely than `+`. */
  sum(): Expression;
  type(): TypeSyntax;
  /** The members of a struct, with their braces. */
  members(): Variable[];
}
