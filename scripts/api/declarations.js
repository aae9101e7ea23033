import { readFileSync } from 'node:fs';
import { resolve } from 'node:path';
import ts from 'typescript';

const pathOf = (path) => resolve(path).replaceAll('\\', '/');

/**
 * Compiles the declarations that the package ships, in memory, and reads them back as a user's
 * compiler would. `faults` lists what does not compile, such as a use of an internal type.
 */
export function readDeclarations() {
  const { name, exports } = JSON.parse(readFileSync('package.json', 'utf8'));
  const entries = Object.entries(exports)
    .filter(([, { types }]) => types)
    .map(([key, { types }]) => ({ name: name + key.slice(1), path: pathOf(types) }));
  const { config } = ts.readConfigFile('tsconfig.build.json', ts.sys.readFile);
  const { options } = ts.parseJsonConfigFileContent(config, ts.sys, pathOf('.'));

  const texts = new Map();
  const host = createHost(options, texts);
  const sources = entries.map(({ path }) => path.replace(/dist\/([^/]+)\.d\.ts$/, 'src/$1.ts'));
  const emitted = ts
    .createProgram(sources, { ...options, emitDeclarationOnly: true, noCheck: true }, host)
    .emit(undefined, (path, text) => texts.set(path, text));

  const roots = entries.map(({ path }) => path);
  const program = ts.createProgram(roots, { ...options, skipLibCheck: false }, host);
  const isOurs = (node) => texts.has(node.getSourceFile().fileName);
  const diagnostics = program
    .getSourceFiles()
    .filter(isOurs)
    .flatMap((file) => program.getSemanticDiagnostics(file));
  return {
    checker: program.getTypeChecker(),
    entries: entries.map(({ name, path }) => ({ name, file: program.getSourceFile(path) })),
    isOurs,
    faults: [...emitted.diagnostics, ...diagnostics].map((diagnostic) =>
      ts.formatDiagnostic(diagnostic, host).trim(),
    ),
  };
}

/** Reads `texts` before the disk, and parses each file once for both programs. */
function createHost(options, texts) {
  const host = ts.createCompilerHost(options);
  const { getSourceFile } = host;
  const parsed = new Map();
  const dist = pathOf('dist');
  host.readFile = (path) => texts.get(path) ?? ts.sys.readFile(path);
  host.fileExists = (path) => texts.has(path) || ts.sys.fileExists(path);
  host.directoryExists = (path) => path.startsWith(dist) || ts.sys.directoryExists(path);
  host.getSourceFile = (path, ...rest) => {
    if (!parsed.has(path)) parsed.set(path, getSourceFile(path, ...rest));
    return parsed.get(path);
  };
  return host;
}
