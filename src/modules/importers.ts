import { unsupportedModel } from '../formats/model/model-kind.js';
import { AssetLoaders } from '../interfaces/asset-loader.js';
import { Files } from '../interfaces/files.js';
import { importingLoader } from '../services/models/importing-loader.js';
import { contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { refuseOtherModels } from './model-loading.js';
import { models } from './models.js';
import { textureFormats } from './texture-formats.js';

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
