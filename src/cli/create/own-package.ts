import { readdir, readFile, stat } from 'node:fs/promises';
import { join } from 'node:path';
import { fileURLToPath } from 'node:url';

export type NamedFile = readonly [path: string, contents: Uint8Array];

interface Manifest {
  readonly version: string;
  readonly engines: Readonly<Record<string, string>>;
  readonly devDependencies: Readonly<Record<string, string>>;
}

/** The package that this command is running from. */
export const PACKAGE_ROOT = fileURLToPath(new URL('../../../', import.meta.url));

export async function ownManifest(): Promise<Manifest> {
  return JSON.parse(await readFile(join(PACKAGE_ROOT, 'package.json'), 'utf8')) as Manifest;
}

/** Every file below a folder, named from it with forward slashes. */
export async function readFolder(folder: string): Promise<NamedFile[]> {
  const files: NamedFile[] = [];
  for (const name of (await readdir(folder, { recursive: true })).sort()) {
    const path = join(folder, name);
    if ((await stat(path)).isFile()) files.push([name.replaceAll('\\', '/'), await readFile(path)]);
  }
  return files;
}
