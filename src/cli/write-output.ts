import { randomUUID } from 'node:crypto';
import { realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
import { dirname, join } from 'node:path';
import { messageOf } from '../errors/mortise-error.js';

const NO_FOLDER = 'Its folder does not exist.';
const REASONS: Partial<Record<string, string>> = {
  ENOENT: NO_FOLDER,
  ENOTDIR: NO_FOLDER,
  EACCES: 'Permission is denied.',
  ENOSPC: 'The disk is full.',
};

/** Writes a file whole, or else leaves what was there. */
export async function writeOutput(path: string, bytes: Uint8Array): Promise<void> {
  // A rename would replace a link, or a device, rather than write to it.
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  if (existing?.isFile() === false) throw new Error(`Cannot write "${path}": It is not a file.`);

  const draft = join(dirname(target), `.mortise-${randomUUID()}`);
  try {
    await writeFile(draft, bytes);
    await rename(draft, target);
  } catch (cause) {
    await rm(draft).catch(() => undefined);
    const reason = REASONS[(cause as NodeJS.ErrnoException).code ?? ''] ?? messageOf(cause);
    throw new Error(`Cannot write "${path}": ${reason}`, { cause });
  }
}
