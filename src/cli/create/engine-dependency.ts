import { existsSync, statSync } from 'node:fs';
import { homedir } from 'node:os';
import { isAbsolute, join, resolve } from 'node:path';
import { fileURLToPath } from 'node:url';
import { ownManifest, PACKAGE_ROOT, type NamedFile } from './own-package.js';
import { packEngine } from './pack-engine.js';

interface EngineDependency {
  /** What the game's package.json says. */
  readonly specifier: string;
  /** What the game must hold for that to work. */
  readonly files: readonly NamedFile[];
  readonly warning?: string;
}

/** By default a game carries a copy, since whatever npm's registry calls `mortise` is not this. */
export async function engineDependency(given: string | undefined): Promise<EngineDependency> {
  if (given === undefined) {
    const path = `vendor/mortise-${(await ownManifest()).version}.tgz`;
    return { specifier: `file:${path}`, files: [[path, await packEngine(PACKAGE_ROOT)]] };
  }
  const path = localPath(given);
  if (path === undefined) {
    const warning = /[:/]/.test(given)
      ? undefined
      : `"${given}" names a version in a registry, and Mortise is not on npm's. Install only if your registry has it.`;
    return { specifier: given, files: [], warning };
  }
  if (!existsSync(path)) throw new Error(`Cannot find the engine: "${path}" does not exist.`);
  if (statSync(path).isDirectory() && !existsSync(join(path, 'package.json'))) {
    throw new Error(`Cannot find the engine: "${path}" has no package.json.`);
  }
  return { specifier: `file:${path.replaceAll('\\', '/')}`, files: [] };
}

/** npm would look for a relative path from the game's folder, and not from where it was typed. */
function localPath(specifier: string): string | undefined {
  if (specifier.startsWith('file://')) return fileURLToPath(specifier);
  const path = specifier.replace(/^file:/, '').replace(/^~(?=[\\/])/, homedir);
  if (path !== specifier || isAbsolute(path)) return resolve(path);
  if (path.includes(':')) return undefined;
  const isLocal = /^\.|\.(tgz|tar|tar\.gz)$/i.test(path) || existsSync(join(path, 'package.json'));
  return isLocal ? resolve(path) : undefined;
}
