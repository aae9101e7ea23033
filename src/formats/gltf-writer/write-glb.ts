import type { Model, ModelPart } from '../model/model.js';
import { conformModel } from './conform-model.js';
import { GltfBuilder, type GltfObject } from './gltf-builder.js';
import { writeCamerasAndLights } from './write-cameras-and-lights.js';
import { writeClips } from './write-clips.js';
import { writeMaterials } from './write-materials.js';
import { writeMeshes } from './write-meshes.js';
import { writeNodes } from './write-nodes.js';

export interface GlbOptions {
  /** Hears of what glTF cannot hold. */
  readonly warn?: (warning: string) => void;
  /** Runs last, to add extensions and their accessors. A part with no faces has no primitive. */
  readonly extend?: (gltf: GltfBuilder, primitives: ReadonlyMap<ModelPart, GltfObject>) => void;
}

/** Writes a model, with its images, as one binary glTF file. */
export async function writeGlb(source: Model, options: GlbOptions = {}): Promise<Uint8Array> {
  const { warn = () => undefined, extend } = options;
  const model = conformModel(source);
  const gltf = new GltfBuilder();
  writeNodes(gltf, model);
  const primitives = writeMeshes(gltf, model, warn);
  writeClips(gltf, model, warn);
  writeCamerasAndLights(gltf, model);
  await writeMaterials(gltf, model, warn);
  extend?.(gltf, primitives);
  return gltf.toGlb();
}
