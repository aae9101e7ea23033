import { readFileSync } from 'node:fs';

export interface CodeBlock {
  page: string;
  /** Of its first line of code, from 1. */
  line: number;
  code: string;
  /** A block whose first line is `// path.ts` is that whole file. */
  file?: string;
}

export function codeBlocks(page: string, text = readFileSync(page, 'utf8')): CodeBlock[] {
  return [...text.matchAll(/^ *```(?:ts|typescript)\n([^]*?)^ *```/gm)].map(
    ({ 1: code, index }) => ({
      page,
      line: text.slice(0, index).split('\n').length + 1,
      code,
      file: /^\/\/ ([\w./-]+\.ts)\n/.exec(code)?.[1],
    }),
  );
}
