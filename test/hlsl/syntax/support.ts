import type { Diagnostic } from '../../../src/hlsl/compiled-effect.js';
import { HlslError } from '../../../src/hlsl/diagnostics.js';
import { resolveLimits } from '../../../src/errors/file-limits.js';
import { preprocess } from '../../../src/hlsl/preprocessor/preprocess.js';
import { parseSource, type SourceOptions } from '../../../src/hlsl/syntax/parse-source.js';
import type {
  Expression,
  FunctionSyntax,
  Statement,
  TypeSyntax,
  Variable,
} from '../../../src/hlsl/syntax/tree.js';

/** The tokens that the parser would get, with a space between each two. */
export function expand(text: string, { defines, include }: SourceOptions = {}): string {
  const options = { defines, include, limits: resolveLimits() };
  const { tokens } = preprocess({ name: 'effect.fx', text }, options);
  return tokens
    .slice(0, -1)
    .map((token) => token.text)
    .join(' ');
}

export function filesOf(files: Record<string, string | Uint8Array>): SourceOptions {
  return { include: (file) => (file in files ? { file, source: files[file] } : undefined) };
}

export function faultOf(source: string | Uint8Array, options?: SourceOptions): Diagnostic {
  try {
    parseSource(source, options);
  } catch (error) {
    if (error instanceof HlslError) return error.diagnostics[0];
    throw error;
  }
  throw new Error('The source was accepted.');
}

export function variablesOf(source: string | Uint8Array, options?: SourceOptions): Variable[] {
  return parseSource(source, options).items.flatMap((item) =>
    'variables' in item ? item.variables : [],
  );
}

export function statementsOf(body: string, before = ''): readonly Statement[] {
  const { items } = parseSource(`${before} void main() { ${body} }`);
  return (items.at(-1) as FunctionSyntax).body.statements;
}

export function showType({ name, element, sizes = [] }: TypeSyntax): string {
  return element ? `${name}<${[showType(element), ...sizes.map(show)].join(',')}>` : name;
}

/** An expression with all its grouping shown. */
export function show(node: Expression): string {
  const all = (values: readonly Expression[]) => values.map(show).join(', ');
  switch (node.kind) {
    case 'number':
    case 'boolean':
      return String(node.value);
    case 'string':
      return JSON.stringify(node.value);
    case 'name':
      return node.name;
    case 'member':
      return `${show(node.object)}.${node.name}`;
    case 'index':
      return `${show(node.object)}[${show(node.index)}]`;
    case 'call':
      return `${node.object ? `${show(node.object)}.` : ''}${node.name}(${all(node.values)})`;
    case 'construct':
      return `new ${showType(node.type)}(${all(node.values)})`;
    case 'cast': {
      const lengths = node.lengths.map((length) => `[${show(length)}]`).join('');
      return `(${show(node.value)} as ${showType(node.type)}${lengths})`;
    }
    case 'unary':
      return `(${node.operator}${show(node.value)})`;
    case 'step':
      return `(${node.prefix ? node.operator + show(node.target) : show(node.target) + node.operator})`;
    case 'binary':
      return `(${show(node.left)} ${node.operator} ${show(node.right)})`;
    case 'assign':
      return `(${show(node.target)} ${node.operator ?? ''}= ${show(node.value)})`;
    case 'conditional':
      return `(${show(node.condition)} ? ${show(node.ifTrue)} : ${show(node.ifFalse)})`;
    case 'sequence':
      return `(${all([node.first, node.second])})`;
    case 'list':
      return `[${all(node.values)}]`;
    case 'states': {
      const states = node.states.map(
        ({ name, index, value }) => `${name}${index ? `[${show(index)}]` : ''}=${show(value)}`,
      );
      return `{${states.join(' ')}}`;
    }
    case 'compile':
      return `${node.profile}:${node.name}(${all(node.values)})`;
    case 'assembly':
      return 'asm';
  }
}
