import { uriToPath } from './gltf/uris.js';
import { importModel } from './import-model.js';
import { modelKind } from './model/model-kind.js';
import type { Model } from './model/model.js';
import type { ReadSideFile } from './model/side-files.js';

/**
 * Reads a model of any format that Mortise knows, and loads only that format's code. Throws
 * `format-unsupported` or `file-invalid`; the caller adds the file's name.
 *
 * @param path Its extension is a hint, for a file whose content does not tell.
 */
export async function readModel(
  bytes: Uint8Array,
  path: string,
  read: ReadSideFile,
): Promise<Model> {
  if (modelKind(bytes, path) !== 'gltf') return importModel(bytes, path, read);
  const { readGltf } = await import('./gltf/read-gltf.js');
  const readUri = (uri: string): Promise<Uint8Array> => read(uriToPath(uri));
  return readGltf(bytes, Object.assign(readUri, { matchCase: read.matchCase }));
}
