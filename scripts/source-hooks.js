// Module hooks with which a plain Node thread loads the TypeScript in src/.
import { readFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const ts = createRequire(import.meta.url)('typescript');
const compilerOptions = {
  target: 'es2022',
  module: 'preserve',
  verbatimModuleSyntax: true,
  useDefineForClassFields: false,
};

export function resolve(specifier, context, next) {
  const inSource = context.parentURL?.endsWith('.ts') && specifier.startsWith('.');
  return next(inSource ? specifier.replace(/\.js$/, '.ts') : specifier, context);
}

export function load(url, context, next) {
  if (!url.endsWith('.ts')) return next(url, context);
  const { outputText } = ts.transpileModule(readFileSync(new URL(url), 'utf8'), {
    compilerOptions,
  });
  return { format: 'module', source: outputText, shortCircuit: true };
}
