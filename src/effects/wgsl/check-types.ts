import type { Limits } from '../../errors/file-limits.js';
import { offsetOf, type Declaration } from '../linking/declarations.js';
import type { FailAt } from './check-syntax.js';

/** Refuses aliases and structs that would never finish being spelt out, or not soon. */
export function checkTypes(
  declarations: readonly Declaration[],
  { nesting, macroTokens }: Limits,
  fail: FailAt,
): void {
  const types = new Map(
    declarations
      .filter(({ keyword }) => keyword === 'alias' || keyword === 'struct')
      .map((one) => [one.name, one]),
  );
  /** Undefined while a declaration is being measured. */
  const measured = new Map<Declaration, { size: number; depth: number } | undefined>();

  function measure(declaration: Declaration, within: number): { size: number; depth: number } {
    const refuse = (problem: string) =>
      fail(offsetOf(declaration), `"${declaration.name}" ${problem}`);
    const tooDeep = `nests types more than ${nesting} deep. Simplify it, or raise limits.nesting`;
    if (measured.has(declaration)) return measured.get(declaration) ?? refuse('holds itself');
    if (within > nesting) refuse(tooDeep);
    measured.set(declaration, undefined);
    const own = { size: 0, depth: 1 };
    const plain = { size: types.has(declaration.name) ? 1 : 0, depth: 0 };
    for (const name of namesUsedBy(declaration)) {
      const type = types.get(name);
      const { size, depth } = type ? measure(type, within + 1) : plain;
      own.size += type ? size + 1 : size;
      own.depth = Math.max(own.depth, depth + 1);
    }
    if (own.depth > nesting) refuse(tooDeep);
    measured.set(declaration, own);
    return own;
  }

  let total = 0;
  for (const declaration of declarations) {
    total += measure(declaration, 1).size;
    if (total <= macroTokens) continue;
    const problem = `by here, types expand to more than ${macroTokens} tokens`;
    fail(offsetOf(declaration), `${problem}. Simplify them, or raise limits.macroTokens`);
  }
}

/** Those after its own name, but for attributes, members' names and a function's body. */
function namesUsedBy(declaration: Declaration): string[] {
  const { keyword, name, text, start } = declaration;
  const rest = text.slice(offsetOf(declaration) - start + name.length);
  const head = keyword === 'fn' ? rest.split('{', 1)[0] : rest;
  const words = head.matchAll(/@\s*\w+\s*\([^()]*\)|([\p{L}\w]+)(\s*:)?/gu);
  return [...words].flatMap((word) => (word.at(2) ? [] : (word.at(1) ?? [])));
}
