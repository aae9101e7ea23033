import { AssetLoaders } from '../interfaces/asset-loader.js';
import { Files } from '../interfaces/files.js';
import { gltfLoader, notGltf } from '../services/models/gltf-loader.js';
import { contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { refuseOtherModels } from './model-loading.js';
import { models } from './models.js';

/** Lets `Models` and `ModelAsset` read `.gltf` and `.glb` files. */
export const gltf = defineModule({
  name: 'gltf',
  needs: [models],
  bindings: [contribute(AssetLoaders).toResult(gltfLoader, [Files]), refuseOtherModels(notGltf)],
});
