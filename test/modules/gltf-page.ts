import {
  Assets,
  browserHost,
  Camera,
  createEngine,
  ModelAsset,
  Models,
  screenshots,
  Surface,
  World,
} from 'mortise';
import { gltf } from 'mortise/gltf';

const canvas = document.body.appendChild(document.createElement('canvas'));
const engine = await createEngine({ host: browserHost(canvas), modules: [gltf, screenshots] });
const world = engine.get(World);
world.create().add(new Camera());

Object.assign(window, {
  async countIndices(path: string) {
    const model = await engine.get(Assets).load(ModelAsset, path);
    return model.meshes[0].parts[0].data.indices.length;
  },

  /** The top left pixel, with the model so near that a square fills the view. */
  async colorOf(path: string) {
    const root = (await engine.get(Models).load(path)).spawn(world);
    root.position.z = -0.2;
    engine.step();
    const { data } = await engine.get(Surface).read();
    root.destroy();
    return [...data.subarray(0, 4)];
  },
});
