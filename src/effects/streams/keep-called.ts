import { blank, declarationsOf } from '../linking/declarations.js';

/**
 * Blanks the functions that `entries` never reach, and moves no line. A stage and a vertex shader
 * have different libraries, so neither can be compiled beside the other.
 */
export function keepCalled(wgsl: string, entries: readonly (string | undefined)[]): string {
  const functions = declarationsOf(wgsl).filter(({ keyword }) => keyword === 'fn');
  const texts = new Map(functions.map(({ name, text }) => [name, text]));
  const reached = new Set(entries);
  // The loop also visits what it adds.
  for (const name of reached) {
    const calls = texts.get(name ?? '')?.match(/[\p{L}\w]+(?=\s*\()/gu) ?? [];
    for (const call of calls) reached.add(call);
  }
  return functions.reduce(
    (code, { name, start, text }) =>
      reached.has(name)
        ? code
        : code.slice(0, start) + blank(text) + code.slice(start + text.length),
    wgsl,
  );
}
