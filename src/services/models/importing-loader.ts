import { importModel } from '../../formats/import-model.js';
import { modelKind } from '../../formats/model/model-kind.js';
import type { Model } from '../../formats/model/model.js';
import { pathToUri } from '../../formats/model/side-files.js';
import type { AssetLoader } from '../../interfaces/asset-loader.js';
import type { Files } from '../../interfaces/files.js';
import { ModelAsset } from '../../interfaces/model-asset.js';
import { readerBeside } from './reader-beside.js';

export function importingLoader(files: Files): AssetLoader<Model> {
  return {
    type: ModelAsset,
    accepts: ({ bytes, path }) => (modelKind(bytes, path) ?? 'gltf') !== 'gltf',
    load: (file) =>
      importModel(file.bytes, file.path, readerBeside(file, files, pathToUri), file.limits),
  };
}
