import { looksLikeGltf } from '../formats/gltf/read-container.js';
import { readGltf } from '../formats/gltf/read-gltf.js';
import { uriToPath } from '../formats/gltf/uris.js';
import type { Model } from '../formats/model/model.js';
import { AssetLoaders, type AssetLoader } from '../interfaces/asset-loader.js';
import { ModelAsset } from '../interfaces/model-asset.js';
import { BytesAsset } from '../services/assets/basic-assets.js';
import { contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { models } from './models.js';

const isUrl = (path: string): boolean => /^[a-z][\w+.-]+:/i.test(path);

const gltfLoader: AssetLoader<Model> = {
  type: ModelAsset,
  accepts: ({ bytes }) => looksLikeGltf(bytes),
  load: (file) =>
    readGltf(file.bytes, (uri) =>
      // A URL keeps its escapes, or a `#` or `?` in a name would cut it short.
      file.load(BytesAsset, isUrl(file.path) || isUrl(uri) ? uri : uriToPath(uri)),
    ),
};

/** Lets `Models` and `ModelAsset` read `.gltf` and `.glb` files. */
export const gltf = defineModule({
  name: 'gltf',
  needs: [models],
  bindings: [contribute(AssetLoaders).toValue(gltfLoader)],
});
