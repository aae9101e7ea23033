import { randomUUID } from 'node:crypto';
import { access, constants, realpath, rename, rm, stat, writeFile } from 'node:fs/promises';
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
  const target = await checkOutput(path);
  const draft = join(dirname(target), `.mortise-${randomUUID()}`);
  // Ctrl-C waits until the draft has been cleared away.
  const interrupt = new AbortController();
  const onInterrupt = (): void => interrupt.abort();
  process.on('SIGINT', onInterrupt);
  try {
    await writeFile(draft, bytes, { signal: interrupt.signal });
    await rename(draft, target);
  } catch (cause) {
    await rm(draft).catch(() => undefined);
    throw cannotWrite(path, cause);
  } finally {
    process.off('SIGINT', onInterrupt);
    if (interrupt.signal.aborted) process.kill(process.pid, 'SIGINT');
  }
}

/** Throws if the file plainly cannot be written, and otherwise gives its real path. */
export async function checkOutput(path: string): Promise<string> {
  // A rename would replace a link, or a device, rather than write to it.
  const target = await realpath(path).catch(() => path);
  const existing = await stat(target).catch(() => undefined);
  if (existing?.isFile() === false) throw new Error(`Cannot write "${path}": It is not a file.`);
  await access(dirname(target), constants.W_OK).catch((cause: unknown) => {
    throw cannotWrite(path, cause);
  });
  return target;
}

export function cannotWrite(path: string, cause: unknown): Error {
  const reason = REASONS[(cause as NodeJS.ErrnoException).code ?? ''] ?? messageOf(cause);
  return new Error(`Cannot write "${path}": ${reason}`, { cause });
}
