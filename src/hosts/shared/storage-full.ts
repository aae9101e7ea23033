import { MortiseError } from '../../errors/mortise-error.js';

export function storageFull(place: string, cause?: unknown): MortiseError {
  const message = `${place} is full. What was stored is unchanged. Free some space, and try again.`;
  return new MortiseError('storage-full', message, { cause });
}
