import { readFileSync } from 'node:fs';
import { basename, dirname, relative, resolve } from 'node:path';
import ts from 'typescript';
import { codeBlocks, type CodeBlock } from './code-blocks.js';

const PRELUDE = 'test/package/prelude.md';
const { exports } = JSON.parse(readFileSync('package.json', 'utf8'));

/** The source of each entry point, by the name that imports it. */
export const entryPoints = new Map(
  Object.entries<{ types?: string }>(exports)
    .filter(([, { types }]) => types)
    .map(([key, { types }]) => [
      `mortise${key.slice(1)}`,
      resolve('src', `${basename(types, '.d.ts')}.ts`),
    ]),
);

/** Where each name can be imported from. */
type Scope = Map<string, string>;

const parse = (code: string) => ts.createSourceFile('block.ts', code, ts.ScriptTarget.Latest);
const isExported = (node) => ts.getCombinedModifierFlags(node) & ts.ModifierFlags.Export;

export function exportsOf(entryPoint: string): string[] {
  return parse(readFileSync(entryPoints.get(entryPoint), 'utf8'))
    .statements.filter(ts.isExportDeclaration)
    .flatMap(({ exportClause }) =>
      (exportClause as ts.NamedExports).elements.map(({ name }) => name.text),
    );
}

/** The names that a block declares or imports at its top level. */
function namesOf(node: ts.Node): string[] {
  if (ts.isIdentifier(node)) return [node.text];
  if (ts.isExpressionStatement(node) || ts.isExportDeclaration(node)) return [];
  const { name, namedBindings, importClause, declarationList, declarations, elements } =
    node as never;
  return [name, namedBindings, importClause, declarationList, declarations, elements]
    .flat()
    .filter(Boolean)
    .flatMap(namesOf);
}

/**
 * Type-checks blocks against the package, as one program, and lists the faults.
 * prelude.md says what a block may use without declaring it.
 */
export function compileDocs(blocks: CodeBlock[]): string[] {
  const packaged: Scope = new Map([
    ...['expect', 'test', 'it', 'onTestFinished'].map((name) => [name, 'vitest'] as const),
    // Last wins, and the main entry point is listed first.
    ...[...entryPoints.keys()]
      .reverse()
      .flatMap((entry) => exportsOf(entry).map((name) => [name, entry] as const)),
  ]);
  const files = new Map<string, { block: CodeBlock; text: string }>();

  /** Adds a block as a module, and gives what it declares. Imports go last, to keep its lines. */
  function add(block: CodeBlock, page: string, scope: Scope): Scope {
    const { code, file } = block;
    // The tutorial's files join those of the template that it starts from.
    const folder = page === 'docs/tutorial.md' ? 'templates/2d' : `test/package/${page}`;
    const path = resolve(folder, file ?? `block-${files.size}.ts`).replaceAll('\\', '/');
    if (file) {
      files.set(path, { block, text: code });
      return new Map();
    }
    const { statements } = parse(code);
    const own = new Set(statements.flatMap(namesOf));
    const imports = [...new Set(code.match(/[\w$]+/g))].flatMap((name) => {
      // `needs: [models]` is the module, and `models.load` a variable that holds its service.
      const isModule =
        packaged.has(name) && new RegExp(`(needs|modules): \\[[^\\]]*\\b${name}\\b`).test(code);
      const from = (!isModule && scope.get(name)) || packaged.get(name);
      return from && !own.has(name) ? `import { ${name} } from '${from}';` : [];
    });
    const exported = statements.filter(isExported).flatMap(namesOf);
    const rest = [...own].filter((name) => !exported.includes(name));
    files.set(path, { block, text: [code, ...imports, `export { ${rest.join()} };`].join('\n') });
    return new Map([...own].map((name) => [name, path.replace(/\.ts$/, '.js')]));
  }

  const prelude = readFileSync(PRELUDE, 'utf8');
  const headingOf = ({ line }) =>
    prelude
      .split('\n')
      .slice(0, line)
      .findLast((text) => text.startsWith('## '));
  const preludeFor = (heading: string, scope: Scope) =>
    codeBlocks(PRELUDE)
      .filter((block) => headingOf(block) === `## ${heading}`)
      .flatMap((block) => [...add(block, heading, scope)]);
  const shared: Scope = new Map(preludeFor('Every page', new Map()));
  for (const page of new Set(blocks.map((block) => block.page))) {
    const special = preludeFor(page, shared);
    let scope: Scope = new Map([...shared, ...special]);
    for (const block of blocks.filter((one) => one.page === page)) {
      scope = new Map([...scope, ...add(block, page, scope), ...special]);
    }
  }

  const program = createProgram(new Map([...files].map(([path, { text }]) => [path, text])));
  return [...files].flatMap(([path, { block }]) => {
    const source = program.getSourceFile(path);
    return [
      ...program.getSyntacticDiagnostics(source),
      ...program.getSemanticDiagnostics(source),
    ].map(({ start, messageText }) => {
      const line = block.line + source.getLineAndCharacterOfPosition(start).line;
      return `${block.page}:${line}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`;
    });
  });
}

function createProgram(texts: Map<string, string>): ts.Program {
  const { config } = ts.readConfigFile('tsconfig.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, resolve('.'));
  Object.assign(options, {
    types: [...options.types, 'vite/client'],
    noUnusedLocals: false,
    noUnusedParameters: false,
    verbatimModuleSyntax: false,
  });
  const folders = new Set([...texts.keys()].map((path) => relative('.', dirname(path))));
  const host = ts.createCompilerHost(options);
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (path) => folders.has(relative('.', path)) || ts.sys.directoryExists(path);
  return ts.createProgram([...texts.keys()], options, host);
}
