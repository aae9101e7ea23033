// Module hooks with which a plain Node thread loads the TypeScript in src/.
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { createRequire } from 'node:module';

const require = createRequire(import.meta.url);
const cache = new URL('../test-output/compiled/', import.meta.url);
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
  return {
    format: 'module',
    source: compile(readFileSync(new URL(url), 'utf8')),
    shortCircuit: true,
  };
}

/** Keeps its results, since the compiler takes longer to load than most tests do to bake. */
function compile(source) {
  const key = JSON.stringify([compilerOptions, source]);
  const file = new URL(createHash('sha256').update(key).digest('hex'), cache);
  if (existsSync(file)) return readFileSync(file, 'utf8');
  const { outputText } = require('typescript').transpileModule(source, { compilerOptions });
  const partial = new URL(randomUUID(), cache);
  mkdirSync(cache, { recursive: true });
  writeFileSync(partial, outputText);
  renameSync(partial, file);
  return outputText;
}
