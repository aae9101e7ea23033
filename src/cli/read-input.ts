import { stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { MortiseError } from '../errors/mortise-error.js';
import { uriToPath, type ReadUri } from '../formats/gltf/uris.js';
import { diskFiles } from '../hosts/node/disk-files.js';

/** Reads from disk alone: a path is never taken for a URL. */
export function readInput(path: string): Promise<Uint8Array> {
  return diskFiles().read(resolve(path));
}

/** Reads the files that the model at `modelPath` names, without going to the network. */
export function sideFileReader(modelPath: string): ReadUri {
  return async (uri) => {
    const path = resolve(dirname(modelPath), uriToPath(uri));
    const found = await stat(path).catch(() => undefined);
    // A device or a pipe might never end.
    if (/^https?:/i.test(uri) || found?.isFile() === false) {
      throw new MortiseError('file-unreadable', `"${uri}" is not a file on this disk.`);
    }
    return readInput(path);
  };
}
