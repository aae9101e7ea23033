import { uriToPath } from '../formats/gltf/uris.js';
import type { ReadSideFile } from '../formats/model/side-files.js';
import { AssetLoaders, type AssetFile } from '../interfaces/asset-loader.js';
import type { Files } from '../interfaces/files.js';
import { ModelAsset } from '../interfaces/model-asset.js';
import { BytesAsset } from '../services/assets/basic-assets.js';
import { wrap } from '../wiring/bind.js';
import type { Binding } from '../wiring/binding.js';

const isUrl = (path: string): boolean => /^[a-z][\w+.-]+:/i.test(path);

/** Reads what a model names, beside it and cancelled with it. */
export function readerBeside(
  file: AssetFile,
  files: Files,
  toUri = (name: string) => name,
): ReadSideFile {
  function read(name: string): Promise<Uint8Array> {
    const uri = toUri(name);
    // A URL keeps its escapes, or a `#` or `?` in a name would cut it short.
    return file.load(BytesAsset, isUrl(file.path) || isUrl(uri) ? uri : uriToPath(uri));
  }
  read.matchCase = async (path: string) => files.matchCase?.(path, file.path);
  return read;
}

/** Explains a model that no loader accepts. It goes first in the list, so that it hides none. */
export function refuseOtherModels(errorFor: (file: AssetFile) => Error): Binding {
  const refusal = { type: ModelAsset, load: (file: AssetFile) => Promise.reject(errorFor(file)) };
  return wrap(AssetLoaders).withResult((loaders) => [refusal, ...loaders]);
}
