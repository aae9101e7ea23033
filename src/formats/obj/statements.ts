import { MortiseError } from '../../errors/mortise-error.js';

/** One line of an OBJ or MTL file, with those that continue it. */
export interface Statement {
  readonly line: number;
  /** In lower case. */
  readonly keyword: string;
  readonly rest: string;
  /** No line end follows it, so the file may have been cut here. */
  readonly unended: boolean;
}

export function* statementsOf(text: string): Generator<Statement> {
  const lines = withoutPadding(text).split(/\r\n?|\n/);
  for (let at = 0; at < lines.length; at++) {
    const line = at + 1;
    let whole = lines[at].trim();
    if (!whole || whole.startsWith('#')) continue;
    if (whole.endsWith('\\')) {
      const pieces = [];
      for (; whole.endsWith('\\'); whole = (lines.at(++at) ?? '').trim()) {
        pieces.push(whole.slice(0, -1));
      }
      whole = [...pieces, whole].join(' ').trim();
    }
    const gap = whole.search(/\s|$/);
    const keyword = whole.slice(0, gap).toLowerCase();
    if (keyword) {
      yield { line, keyword, rest: whole.slice(gap).trim(), unended: at >= lines.length - 1 };
    }
  }
}

/** Its values, up to any comment. The `#` of `1.#IND`, which is a NaN, begins none. */
export function wordsOf({ rest }: Statement): string[] {
  const values = rest.includes('#') ? rest.slice(0, rest.search(/(?<!\.)#|$/)).trim() : rest;
  return values ? values.split(/\s+/) : [];
}

/** All of it as one name. Here a `#` begins a comment only on its own: `Material #25` is a name. */
export function nameOf({ rest }: Statement): string {
  return rest.slice(0, rest.search(/(^|\s)#(\s|$)|$/)).trim();
}

export function unquote(name: string): string {
  return name.replace(/^"(.*)"$/, '$1');
}

/** A word from the file, made short and printable for a message. */
export function quote(word: string): string {
  return JSON.stringify(word.length > 40 ? `${word.slice(0, 40)}…` : word);
}

export function invalidObj(line: number, fault: string): MortiseError {
  return new MortiseError('file-invalid', `This is not a valid OBJ file: line ${line} ${fault}.`);
}

/** Old tools end a file with zeros, or with DOS's end-of-file mark. */
function withoutPadding(text: string): string {
  let end = text.length;
  while (text[end - 1] === '\0' || text[end - 1] === '\x1a') end--;
  return text.slice(0, end);
}
