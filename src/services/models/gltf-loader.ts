import { MortiseError } from '../../errors/mortise-error.js';
import { looksLikeGltf } from '../../formats/gltf/read-container.js';
import { readGltf } from '../../formats/gltf/read-gltf.js';
import type { Model } from '../../formats/model/model.js';
import type { AssetFile, AssetLoader } from '../../interfaces/asset-loader.js';
import type { Files } from '../../interfaces/files.js';
import { ModelAsset } from '../../interfaces/model-asset.js';
import { readerBeside } from './reader-beside.js';

export function gltfLoader(files: Files): AssetLoader<Model> {
  return {
    type: ModelAsset,
    accepts: ({ bytes }) => looksLikeGltf(bytes),
    load: (file) => readGltf(file.bytes, readerBeside(file, files), file.limits),
  };
}

/** Less exact than `unsupportedModel`, whose table of formats is too much for every game to carry. */
export function notGltf({ bytes, path }: AssetFile): MortiseError {
  const foreign =
    /^(?:Kaydara |; )?(FBX|BLENDER)/.exec(String.fromCharCode(...bytes.subarray(0, 12))) ??
    /(\.(fbx|blend|max|3ds|m[ab]|usd[acz]?|stl|ply|abc|c4d|lwo|skp|3mf))$/i.exec(path);
  const advice = foreign
    ? `Mortise does not read ${foreign[1]} files. Export the model as glTF 2.0 (.glb).`
    : "This is not glTF. If it is COLLADA, .x or OBJ, it needs the module `importers`, from 'mortise/importers'. Export any other model as glTF 2.0 (.glb).";
  return new MortiseError('format-unsupported', advice);
}
