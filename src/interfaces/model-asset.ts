import type { Model } from '../formats/model/model.js';
import { assetType } from './asset-loader.js';

/** A model as plain data. The `gltf` module loads it; contribute a loader to add a format. */
export const ModelAsset = assetType<Model>('model');
