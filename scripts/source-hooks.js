// Module hooks with which plain Node loads the TypeScript in src/: for tests, and for threads.
import { createHash, randomUUID } from 'node:crypto';
import { existsSync, mkdirSync, readFileSync, renameSync, writeFileSync } from 'node:fs';
import { fileURLToPath } from 'node:url';

const cache = new URL('../test-output/compiled/', import.meta.url);
/** Whatever decides how a file is compiled. */
const settings = createHash('sha256')
  .update(readFileSync(new URL(import.meta.url)))
  .update(readFileSync(new URL('../tsconfig.json', import.meta.url)))
  .update(readFileSync(new URL('../package-lock.json', import.meta.url)));

export function resolve(specifier, context, next) {
  if (!context.parentURL?.endsWith('.ts') || !specifier.startsWith('.')) {
    return next(specifier, context);
  }
  const { href } = new URL(specifier.replace(/\.js$/, '.ts'), context.parentURL);
  return { url: href, shortCircuit: true };
}

export async function load(url, context, next) {
  if (url.endsWith('.wasm?url&inline')) {
    const data = `data:application/wasm;base64,${readFileSync(new URL(url), 'base64')}`;
    return { format: 'module', source: `export default '${data}';`, shortCircuit: true };
  }
  if (!url.endsWith('.ts')) return next(url, context);
  return { format: 'module', source: await compiled(fileURLToPath(url)), shortCircuit: true };
}

/** Results are kept by their source's hash, so any number of processes can share them. */
async function compiled(path) {
  const source = readFileSync(path, 'utf8');
  const file = new URL(settings.copy().update(path).update(source).digest('hex'), cache);
  if (existsSync(file)) return readFileSync(file, 'utf8');
  const output = await compile(source, path);
  const partial = new URL(randomUUID(), cache);
  mkdirSync(cache, { recursive: true });
  writeFileSync(partial, output);
  renameSync(partial, file);
  return output;
}

let vite;

async function compile(source, path) {
  vite ??= import('vite');
  const { code, map } = await (await vite).transformWithOxc(source, path, { target: 'es2022' });
  const places = Buffer.from(JSON.stringify({ ...map, sourcesContent: undefined }));
  return `${code}\n//# sourceMappingURL=data:application/json;base64,${places.toString('base64')}\n`;
}
