import { stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { MortiseError } from '../errors/mortise-error.js';
import type { Model } from '../formats/model/model.js';
import type { ReadSideFile } from '../formats/model/side-files.js';
import { readModel } from '../formats/read-model.js';
import { diskFiles } from '../hosts/node/disk-files.js';

/** Reads from disk alone: a path is never taken for a URL. */
export function readInput(path: string): Promise<Uint8Array> {
  return diskFiles().read(resolve(path));
}

/** The model in the bytes of the file at `path`, with its side files. */
export async function modelFrom(bytes: Uint8Array, path: string): Promise<Model> {
  if (bytes.length === 0) throw new MortiseError('format-unsupported', 'It is empty.');
  return readModel(bytes, path, sideFileReader(path));
}

/** Reads the files that the model at `modelPath` names, without going to the network. */
export function sideFileReader(modelPath: string): ReadSideFile {
  const read = async (name: string): Promise<Uint8Array> => {
    const path = resolve(dirname(modelPath), name);
    const found = await stat(path).catch(() => undefined);
    // A device or a pipe might never end.
    if (/^https?:/i.test(name) || found?.isFile() === false) {
      throw new MortiseError('file-unreadable', `"${name}" is not a file on this disk.`);
    }
    return readInput(path);
  };
  const matchCase = async (name: string): Promise<string | undefined> =>
    diskFiles().matchCase?.(name, resolve(modelPath));
  return Object.assign(read, { matchCase });
}
