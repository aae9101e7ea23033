import { readFileSync, realpathSync, writeFileSync } from 'node:fs';
import { join, relative } from 'node:path';
import ts from 'typescript';

const MODULES = { bundler: 'preserve', nodenext: 'nodenext' };

/**
 * Imports every entry point of the package that `app` has installed. Gives the entry points, the
 * declarations that they led to, and the faults in all of the package's declarations that it read.
 */
export function checkEntryTypes(app: string, moduleResolution: keyof typeof MODULES) {
  const root = realpathSync(join(app, 'node_modules/mortise'));
  const { exports } = JSON.parse(readFileSync(join(root, 'package.json'), 'utf8'));
  const entries = Object.keys(exports).filter((key) => key !== './package.json');
  const path = join(app, 'every-entry.ts');
  const lines = entries.map((key, at) => `export * as entry${at} from 'mortise${key.slice(1)}';`);
  writeFileSync(path, lines.join('\n'));

  const module = MODULES[moduleResolution];
  const json = { module, moduleResolution, target: 'es2022', strict: true, types: [] };
  const program = ts.createProgram([path], ts.convertCompilerOptionsFromJson(json, app).options);
  const importer = program.getSourceFile(path);
  const inPackage = ({ fileName }: ts.SourceFile) => relative(root, fileName).replaceAll('\\', '/');
  const own = program.getSourceFiles().filter((file) => inPackage(file).startsWith('dist/'));
  const faults = [importer, ...own]
    .flatMap((file) => program.getSemanticDiagnostics(file))
    .map(
      ({ file, messageText }) =>
        `${inPackage(file)}: ${ts.flattenDiagnosticMessageText(messageText, ' ')}`,
    );
  return { entries, declarations: own.map(inPackage), faults };
}
