import { Assets, browserHost, createEngine, ModelAsset } from 'mortise';
import { gltf } from 'mortise/gltf';

const canvas = document.createElement('canvas');
const engine = await createEngine({ host: browserHost(canvas), modules: [gltf] });

Object.assign(window, {
  async countIndices(path: string) {
    const model = await engine.get(Assets).load(ModelAsset, path);
    return model.meshes[0].parts[0].data.indices.length;
  },
});
