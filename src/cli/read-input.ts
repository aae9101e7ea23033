import { stat } from 'node:fs/promises';
import { dirname, resolve } from 'node:path';
import { MortiseError } from '../errors/mortise-error.js';
import type { Model } from '../formats/model/model.js';
import type { ReadSideFile } from '../formats/model/side-files.js';
import { readModel } from '../formats/read-model.js';
import { diskFiles } from '../hosts/node/disk-files.js';
import { isWithin } from '../services/assets/is-within.js';

const PICTURE = /\.(png|jpe?g|webp|dds|ktx2|bmp|tga|hdr)$/i;

/** Reads from disk alone: a path is never taken for a URL. */
export function readInput(path: string): Promise<Uint8Array> {
  return diskFiles().read(resolve(path));
}

/** The model in the bytes of the file at `path`, with its side files. */
export async function modelFrom(bytes: Uint8Array, path: string): Promise<Model> {
  if (bytes.length === 0) throw new MortiseError('format-unsupported', 'It is empty.');
  return readModel(bytes, path, sideFileReader(path));
}

/**
 * Reads the files that the model at `modelPath` names, from its folder or the working one and never
 * the network. Pictures may be in the folder above too, as in `../textures/wood.png`.
 */
export function sideFileReader(modelPath: string): ReadSideFile {
  const files = diskFiles();
  const model = resolve(modelPath);
  const read = async (name: string): Promise<Uint8Array> => {
    const path = resolve(dirname(modelPath), name);
    const found = await stat(path).catch(() => undefined);
    // A device or a pipe might never end.
    if (/^https?:/i.test(name) || found?.isFile() === false) {
      throw new MortiseError('file-missing', `"${name}" is not a file on this disk.`);
    }
    const isPicture = PICTURE.test(files.realPath?.(path) ?? path);
    const places = ['_', model, ...(isPicture ? [dirname(model)] : [])];
    if (!places.some((place) => isWithin(files, path, place))) {
      const advice = 'Run the command from a folder that holds it.';
      throw new MortiseError('file-invalid', `"${name}" is outside the model's folder. ${advice}`);
    }
    return readInput(path);
  };
  const matchCase = async (name: string): Promise<string | undefined> =>
    files.matchCase?.(name, model);
  return Object.assign(read, { matchCase });
}
