import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { isModel } from '../model/is-model.js';
import type { Model } from '../model/model.js';
import { conformModel } from './conform-model.js';
import { GltfBuilder } from './gltf-builder.js';
import { writeCamerasAndLights } from './write-cameras-and-lights.js';
import { writeClips } from './write-clips.js';
import { writeMaterials } from './write-materials.js';
import { writeMeshes } from './write-meshes.js';
import { writeNodes } from './write-nodes.js';

/** The options of `encodeGlb`. */
export interface EncodeGlbOptions {
  /** Hears of what glTF cannot hold. */
  readonly onWarning?: (warning: string) => void;
}

/**
 * Writes a model, with its images and any radiance transfer, as one binary glTF file.
 *
 * @example
 * const file = new Blob([await encodeGlb(model)], { type: 'model/gltf-binary' });
 */
export async function encodeGlb(
  source: Model,
  options: EncodeGlbOptions = {},
): Promise<Uint8Array<ArrayBuffer>> {
  checkOptionNames('encodeGlb', options, ['onWarning']);
  if (!isModel(source)) {
    throw invalidArgument(
      'The model of encodeGlb',
      "a Model, such as a prefab's description",
      source,
    );
  }
  const { onWarning: warn = () => undefined } = options;
  const model = conformModel(source);
  const gltf = new GltfBuilder();
  writeNodes(gltf, model);
  writeMeshes(gltf, model, warn);
  writeClips(gltf, model, warn);
  writeCamerasAndLights(gltf, model);
  await writeMaterials(gltf, model, warn);
  return gltf.toGlb() as Uint8Array<ArrayBuffer>;
}
