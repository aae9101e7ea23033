import { bakeOn } from '../../formats/baking/bake-model.js';
import type { BakeOptions } from '../../formats/baking/bake-options.js';
import type { Model } from '../../formats/model/model.js';
import { platformThreads } from './platform-threads.js';

/**
 * Gives the model with compressed radiance transfer on its parts, which shadow and light one
 * another as they lie at rest. What could not be baked is in the result's `warnings`.
 *
 * @example
 * const baked = await bakeModel(await assets.load(ModelAsset, 'statue.glb'), { bounces: 1 });
 * const prefab = await models.create(baked);
 */
export function bakeModel(model: Model, options: BakeOptions = {}): Promise<Model> {
  return bakeOn(platformThreads(), model, options);
}
