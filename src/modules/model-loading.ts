import { AssetLoaders, type AssetFile } from '../interfaces/asset-loader.js';
import { ModelAsset } from '../interfaces/model-asset.js';
import { wrap } from '../wiring/bind.js';
import type { Binding } from '../wiring/binding.js';

/** Explains a model that no loader accepts. It goes first in the list, so that it hides none. */
export function refuseOtherModels(errorFor: (file: AssetFile) => Error): Binding {
  const refusal = { type: ModelAsset, load: (file: AssetFile) => Promise.reject(errorFor(file)) };
  return wrap(AssetLoaders).withResult((loaders) => [refusal, ...loaders]);
}
