/** Says what is wrong at that offset of the code. */
export type FailAt = (offset: number, problem: string) => never;

const CLOSERS: Partial<Record<string, string>> = { '(': ')', '[': ']', '{': '}' };

const STRANGERS: Partial<Record<string, string>> = {
  '?': "WGSL has no '?'. Write select(ifFalse, ifTrue, condition)",
  '#': 'WGSL has no preprocessor. Use a const, or an override for a variant',
};

/**
 * Finds the commonest slips with no GPU. It refuses nothing that is valid, and leaves the rest to
 * the compiler. The code must have no comments.
 */
export function checkBrackets(code: string, nesting: number, fail: FailAt): void {
  const open: number[] = [];
  const unclosed = (at: number) => fail(at, `this '${code[at]}' is never closed`);
  for (const { 0: mark, index } of code.matchAll(/[()[\]{}?#$"'`\\]/g)) {
    if (CLOSERS[mark]) {
      if (open.push(index) <= nesting) continue;
      fail(index, `this nests more than ${nesting} deep. Split it up, or raise limits.nesting`);
    } else if (')]}'.includes(mark)) {
      const opener = open.pop() ?? fail(index, `this '${mark}' closes nothing`);
      if (CLOSERS[code[opener]] === mark) continue;
      if (code[opener] === '{') fail(index, `this '${mark}' closes nothing`);
      unclosed(opener);
    } else fail(index, STRANGERS[mark] ?? `WGSL has no ${mark}`);
  }
  if (open.length > 0) unclosed(open[open.length - 1]);
}

/** The same for the statements of a function, whose body is at `start`. */
export function checkStatements(body: string, start: number, fail: FailAt): void {
  const unended = /[^\s;{}(](?=\s*(?:\}|(?<![\p{L}\w])(?:let|var|const|return)(?![\p{L}\w])))/u;
  const found = unended.exec(body);
  if (!found) return;
  const isCondition = /\b(if|else)\b[^;{}]*$/.test(body.slice(0, found.index + 1));
  fail(start + found.index + 1, isCondition ? "expected '{' or ';'" : "expected ';'");
}
