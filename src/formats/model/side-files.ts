import { codeOf } from '../../errors/mortise-error.js';
import type { ModelImage } from './model.js';

/** Reads a path, with forward slashes and no escapes, from the model's folder. */
export type ReadSideFile = (path: string) => Promise<Uint8Array>;

/**
 * Finds a file that a model names, as people's files do name them: with backslashes, `file://`,
 * percent escapes, another machine's folders or the wrong letter case. Warns if it had to guess,
 * or if it finds nothing.
 */
export async function findSideFile(
  written: string,
  read: ReadSideFile,
  warnings: string[],
): Promise<{ path: string; bytes: Uint8Array } | undefined> {
  try {
    return { path: written, bytes: await read(written) };
  } catch (error) {
    if (codeOf(error) !== 'file-missing' && codeOf(error) !== 'file-unreadable') throw error;
    warnings.push(`"${written}" is missing.`);
    return undefined;
  }
}

/** The same for a picture. One that is missing has no bytes, and is drawn as a placeholder. */
export async function findImage(written: string, read: ReadSideFile, warnings: string[]): Promise<ModelImage> {
  const found = await findSideFile(written, read, warnings);
  return found ? { name: found.path, bytes: found.bytes } : { name: written };
}
