/** One statement at the top level of a WGSL module. */
export interface Declaration {
  readonly keyword: string;
  readonly name: string;
  readonly text: string;
  /** Where `text` starts in the source. */
  readonly start: number;
}

const HEAD =
  /(?<![@\w])(fn|struct|const|override|alias|var)\b\s*(?:<[^>]*>)?\s*([\p{L}_][\p{L}\w]*)/u;

/** The declarations of a module, with spaces in place of comments. */
export function declarationsOf(wgsl: string): Declaration[] {
  const code = blankComments(wgsl);
  const declarations: Declaration[] = [];
  let start = 0;
  let depth = 0;
  for (const { 0: mark, index } of code.matchAll(/[{};]/g)) {
    if (mark !== ';') depth += mark === '{' ? 1 : -1;
    if (depth > 0) continue;
    const text = code.slice(start, index + 1);
    const head = HEAD.exec(text);
    if (head) declarations.push({ keyword: head[1], name: head[2], text, start });
    start = index + 1;
  }
  return declarations;
}

/** Where a declaration's name is in the source. */
export function offsetOf({ start, text, name }: Declaration): number {
  const head = HEAD.exec(text);
  return head ? start + head.index + head[0].length - name.length : start;
}

/** The names that some code may refer to. Members, attributes and what a colon follows are not. */
export function namesIn(code: string): string[] {
  return code.match(/(?<![.@\w])[A-Za-z_]\w*\b(?!\s*:)/g) ?? [];
}

/** The functions and constructors that some code calls. */
export function callsIn(code: string): string[] {
  return code.match(/(?<![.@\w]|\bfn\s+)[A-Za-z_]\w*(?=\s*\()/g) ?? [];
}

/** The same text with every character but line ends turned into a space. */
export function blank(text: string): string {
  return text.replace(/[^\r\n]/g, ' ');
}

// Block comments nest in WGSL, so no one pattern matches them.
export function blankComments(source: string): string {
  let code = '';
  let depth = 0;
  let inLine = false;
  for (const piece of source.split(/(\/\*|\*\/|\/\/|[\r\n])/)) {
    const inside = inLine || depth > 0;
    if (inLine) inLine = piece !== '\n' && piece !== '\r';
    else if (piece === '/*') depth++;
    else if (depth > 0) depth -= piece === '*/' ? 1 : 0;
    else inLine = piece === '//';
    code += inside || inLine || depth > 0 ? blank(piece) : piece;
  }
  return code;
}
