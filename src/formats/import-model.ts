import { DEFAULT_LIMITS } from '../errors/file-limits.js';
import { modelKind, unsupportedModel } from './model/model-kind.js';
import type { Model } from './model/model.js';
import type { ReadSideFile } from './model/side-files.js';

/** `readModel` without glTF, whose decoders a bundler would copy. */
export async function importModel(
  bytes: Uint8Array,
  path: string,
  read: ReadSideFile,
  limits = DEFAULT_LIMITS,
): Promise<Model> {
  const kind = modelKind(bytes, path);
  if (kind === 'collada') {
    return (await import('./collada/read-collada.js')).readCollada(bytes, read, limits);
  }
  if (kind === 'x') return (await import('./x/read-x.js')).readX(bytes, read, limits);
  if (kind === 'obj') return (await import('./obj/read-obj.js')).readObj(bytes, read, limits);
  throw unsupportedModel(bytes, path);
}
