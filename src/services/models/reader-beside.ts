import { uriToPath } from '../../formats/gltf/uris.js';
import type { ReadSideFile } from '../../formats/model/side-files.js';
import type { AssetFile } from '../../interfaces/asset-loader.js';
import type { Files } from '../../interfaces/files.js';
import { isUrl } from '../../text/is-url.js';
import { BytesAsset } from '../assets/basic-assets.js';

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
