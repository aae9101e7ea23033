import { invalidArgument } from '../../errors/mortise-error.js';
import { fail } from '../diagnostics.js';
import { Lexer } from './lexer.js';
import { describeToken, endAfter, spell, type Token } from './token.js';

export interface Macro {
  readonly name: Token;
  /** The position of each by its name. A macro without brackets has none. */
  readonly parameters?: ReadonlyMap<string, number>;
  /** Whether the last parameter takes all the remaining arguments. */
  readonly variadic: boolean;
  readonly body: readonly Token[];
  /** While its expansion is being read, it is not replaced again. */
  active: boolean;
}

export function expectedInLine(what: string, found: Token): never {
  fail(found, `expected ${what}, but found ${describeToken(found, 'line')}`);
}

export function readMacroName(lexer: Lexer): Token {
  const name = lexer.next(true);
  if (name.kind !== 'name' || name.text === 'defined') expectedInLine('the name of a macro', name);
  return name;
}

/** Reads what follows `#define`. */
export function readMacro(lexer: Lexer): Macro {
  const name = readMacroName(lexer);
  const rest = lexer.restOfLine();
  const { parameters, variadic, length } =
    rest.at(0)?.text === '(' && rest[0].gap === 'none'
      ? readParameters(rest)
      : { parameters: undefined, variadic: false, length: 0 };
  const body = rest.slice(length);
  body.forEach((token, i) => {
    if (token.text === '##' && (i === 0 || i === body.length - 1)) {
      fail(token, '"##" needs something to join on each side');
    }
    if (token.text === '#' && parameters && !parameters.has(body.at(i + 1)?.text ?? '')) {
      expectedInLine('a parameter of the macro after "#"', body.at(i + 1) ?? endAfter(token));
    }
  });
  return { name, parameters, variadic, body, active: false };
}

function readParameters(line: readonly Token[]): Pick<Macro, 'parameters' | 'variadic'> & {
  length: number;
} {
  const parameters = new Map<string, number>();
  let at = 1;
  const next = (): Token => line.at(at++) ?? endAfter(line[line.length - 1]);
  if (line.at(1)?.text === ')') return { parameters, variadic: false, length: 2 };
  for (;;) {
    const name = next();
    if (name.kind !== 'name' && name.text !== '...') expectedInLine('a parameter', name);
    if (parameters.has(name.text)) fail(name, `the macro has two parameters named ${name.text}`);
    parameters.set(name.kind === 'name' ? name.text : '__VA_ARGS__', parameters.size);
    const variadic = name.text === '...' || line.at(at)?.text === '...';
    if (variadic && name.kind === 'name') at++;
    const after = next();
    if (after.text === ')') return { parameters, variadic, length: at };
    if (variadic || after.text !== ',') expectedInLine(variadic ? '")"' : '"," or ")"', after);
  }
}

/** A macro that the caller gives. `name` may have parameters, as in `SQUARE(x)`. */
export function predefine(name: string, value: unknown): Macro {
  if (!/^[A-Za-z_]\w*(\([\w\s,.]*\))?$/.test(name)) {
    throw invalidArgument('The name of a define', 'an identifier', `"${name}"`);
  }
  if (typeof value !== 'string' && value !== true && !Number.isFinite(value)) {
    throw invalidArgument(`The define ${name}`, 'a string, a finite number or a boolean', value);
  }
  const body = value === true ? '1' : String(value).replace(/[\r\n]/g, ' ');
  return readMacro(new Lexer({ name: '<defines>', text: `${name} ${body}` }));
}

export function areAlike(first: Macro, second: Macro): boolean {
  const [one, other] = [first, second].map(({ parameters, body }) =>
    JSON.stringify([parameters && [...parameters.keys()], spell(body)]),
  );
  return one === other;
}
