import { existsSync } from 'node:fs';
import { readdir, readFile } from 'node:fs/promises';
import { join, posix } from 'node:path';
import { gzipSync } from 'node:zlib';
import { readFolder, type NamedFile } from './own-package.js';

const BLOCK = 512;

/**
 * An npm tarball of a built copy of Mortise. `npm pack` will not do: it runs the build, whose
 * sources an installed copy lacks.
 */
export async function packEngine(root: string): Promise<Uint8Array> {
  if (!existsSync(join(root, 'dist/index.js'))) {
    throw new Error(`Mortise is not built. Run "npm run build" in "${root}", or give --engine.`);
  }
  const pages = (await readdir(join(root, 'docs'))).filter((name) => name.endsWith('.md'));
  const files: NamedFile[] = [];
  for (const path of [
    'package.json',
    'README.md',
    'LICENSE',
    ...pages.map((name) => `docs/${name}`),
  ]) {
    files.push([path, await readFile(join(root, path))]);
  }
  for (const folder of ['dist', 'templates']) {
    for (const [path, bytes] of await readFolder(join(root, folder))) {
      files.push([`${folder}/${path}`, bytes]);
    }
  }
  const entries = files.flatMap(([path, bytes]) => [
    tarHeader(`package/${path}`, bytes.length),
    bytes,
    new Uint8Array((BLOCK - (bytes.length % BLOCK)) % BLOCK),
  ]);
  return gzipSync(Buffer.concat([...entries, new Uint8Array(2 * BLOCK)]));
}

/** The ustar header of a plain file. */
function tarHeader(path: string, size: number): Uint8Array {
  const header = Buffer.alloc(BLOCK);
  const writeOctal = (value: number, offset: number, digits: number): number =>
    header.write(`${value.toString(8).padStart(digits, '0')}\0`, offset);
  header.write(posix.basename(path), 0, 100);
  writeOctal(0o644, 100, 7); // mode
  writeOctal(0, 108, 7); // owner
  writeOctal(0, 116, 7); // group
  writeOctal(size, 124, 11);
  writeOctal(0, 136, 11); // time
  header.fill(' ', 148, 156); // the checksum, as it counts towards itself
  header.write('0', 156); // type
  header.write('ustar\u000000', 257);
  header.write(posix.dirname(path), 345, 155);
  writeOctal(
    header.reduce((sum, byte) => sum + byte, 0),
    148,
    6,
  );
  return header;
}
