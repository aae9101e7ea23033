import type { Expression, Statement } from '../syntax/tree.js';
import { BOOL, type Type } from '../types/types.js';
import { unsupported } from '../unsupported.js';
import type { Context } from './context.js';
import { convert } from './convert.js';
import { evaluate } from './expressions.js';
import { Scope } from './scope.js';

/** A place in a function's body. */
export interface Flow extends Context {
  readonly result: Type;
  /** Handed in, since statements and the blocks that hold them lead to each other. */
  readonly writeStatements: (flow: Flow, statements: readonly Statement[]) => Exit[];
  /** How many of WGSL's statements and blocks it lies within. */
  readonly depth: number;
  readonly inLoop?: boolean;
  readonly inSwitch?: boolean;
  /** The scope that a switch's cases share, and the lines that declare its variables before it. */
  readonly shared?: { readonly scope: Scope; readonly lines: string[] };
}

/** How control may leave a statement, by WGSL's rules, other than by returning. */
export type Exit = 'next' | 'break' | 'continue';

export interface Block {
  readonly lines: string[];
  readonly exits: readonly Exit[];
}

/** WGSL allows 127, which the brackets of an expression must share. */
const DEEPEST = 84;

/**
 * Writes a statement that has a scope of its own, to lines of its own.
 * @param levels How much deeper WGSL will find it.
 */
export function nested(flow: Flow, statement: Statement, levels = 2): Block {
  return blockOf({ ...flow, scope: new Scope(flow.scope) }, [statement], levels);
}

/** The same for statements that stay in the flow's scope. */
export function blockOf(flow: Flow, statements: readonly Statement[], levels: number): Block {
  const depth = flow.depth + levels;
  if (depth > DEEPEST && statements.length > 0) {
    unsupported(
      statements[0].place,
      'this nests too deep for WGSL. Move a part of it to a function',
    );
  }
  let exits: readonly Exit[] = [];
  const lines = flow.body.capture(
    () => (exits = flow.writeStatements({ ...flow, depth }, statements)),
  );
  return { lines, exits };
}

/** The WGSL of a condition. */
export function test(flow: Flow, condition: Expression): string {
  return convert(flow, evaluate(flow, condition), BOOL, condition.place).code;
}

export function exitsOf(blocks: readonly Pick<Block, 'exits'>[]): Exit[] {
  return [...new Set(blocks.flatMap(({ exits }) => exits))];
}
