// Stands in for a created game's entry point. It reads every input, and reports their sizes.
import {
  Assets,
  browserHost,
  BytesAsset,
  Camera,
  createEngine,
  JsonAsset,
  MeshRenderer,
} from 'mortise';
import { ModelAsset, Models, TextureCache, World } from 'mortise';
import { bakeModel, encodeGlb } from 'mortise/bake';
import { createBox, optimizeMesh } from 'mortise/geometry';
import { gltf } from 'mortise/gltf';
import { decodeImage } from 'mortise/imaging';
import { importers } from 'mortise/importers';
import { textureFormats } from 'mortise/textures';
import { game } from './composition-root.js';

const trianglesOf = (prefab) => prefab.parts[0].mesh.data.indices.length / 3;

async function readAll() {
  const host = browserHost(document.body.appendChild(document.createElement('canvas')));
  const engine = await createEngine({ host, modules: [gltf, importers, textureFormats, game] });
  const [assets, models, world] = [engine.get(Assets), engine.get(Models), engine.get(World)];
  const sizes = {};
  for (const name of await assets.load(JsonAsset, 'inputs.json')) {
    if (/\.(glb|dae|x|obj)$/.test(name)) sizes[name] = trianglesOf(await models.load(name));
    // The texture cache would leave these two to the browser.
    else if (/\.(png|jpg)$/.test(name)) {
      sizes[name] = (await decodeImage(await assets.load(BytesAsset, name))).width;
    } else sizes[name] = (await engine.get(TextureCache).load(name)).width;
  }

  sizes.optimized = (await optimizeMesh(createBox())).mesh.indices.length / 3;
  const bytes = await encodeGlb(
    await bakeModel(await assets.load(ModelAsset, 'draco.glb'), { order: 2, workers: 1 }),
  );
  const baked = await models.create(await assets.decode(ModelAsset, { path: 'baked.glb', bytes }));
  sizes.baked = trianglesOf(baked);
  baked.spawn(world);
  world.create().add(new Camera());
  await engine.get(MeshRenderer).prepare();
  return sizes;
}

readAll()
  .catch(String)
  .then((report) => {
    document.body.appendChild(document.createElement('output')).textContent =
      JSON.stringify(report);
  });
