import { resolveLimits } from '../errors/file-limits.js';
import { importModel } from '../formats/import-model.js';
import { modelKind, unsupportedModel } from '../formats/model/model-kind.js';
import type { Model } from '../formats/model/model.js';
import { pathToUri } from '../formats/model/side-files.js';
import { AssetLoaders, type AssetLoader } from '../interfaces/asset-loader.js';
import { Files } from '../interfaces/files.js';
import { ModelAsset } from '../interfaces/model-asset.js';
import { contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { readerBeside, refuseOtherModels } from './model-loading.js';
import { models } from './models.js';
import { textureFormats } from './texture-formats.js';

function importingLoader(files: Files): AssetLoader<Model> {
  return {
    type: ModelAsset,
    accepts: ({ bytes, path }) => (modelKind(bytes, path) ?? 'gltf') !== 'gltf',
    load: (file) =>
      importModel(
        file.bytes,
        file.path,
        readerBeside(file, files, pathToUri),
        resolveLimits(file.limits),
      ),
  };
}

/**
 * Lets `Models` and `ModelAsset` read COLLADA, DirectX `.x` and OBJ files. A format's code is
 * fetched when the first such file is loaded.
 */
export const importers = defineModule({
  name: 'importers',
  needs: [models, textureFormats],
  bindings: [
    contribute(AssetLoaders).toResult(importingLoader, [Files]),
    refuseOtherModels(({ bytes, path }) => unsupportedModel(bytes, path)),
  ],
});
