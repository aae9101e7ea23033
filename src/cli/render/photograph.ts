import { MortiseError } from '../../errors/mortise-error.js';
import type { Model } from '../../formats/model/model.js';
import type { FloatPixels } from '../../imaging/float-pixels.js';
import type { Pixels } from '../../imaging/pixels.js';
import { CubeTextures } from '../../interfaces/cube-textures.js';
import { Device } from '../../interfaces/device.js';
import type { Engine } from '../../interfaces/engine.js';
import { Environment } from '../../interfaces/environment.js';
import { Models, type Prefab } from '../../interfaces/models.js';
import { RenderTargets } from '../../interfaces/render-targets.js';
import { Surface } from '../../interfaces/surface.js';
import { World } from '../../interfaces/world.js';
import type { Camera } from '../../scene/cameras/camera.js';
import { ModelNodes } from '../../scene/models/model-nodes.js';
import { centerModel } from './center-model.js';
import { frameModel } from './frame-model.js';
import { napUntil } from './nap-until.js';
import { useOwnCamera } from './own-camera.js';
import type { PictureSettings } from './picture-settings.js';
import { straightenAlpha } from './straighten-alpha.js';

export interface Subject {
  readonly name: string;
  readonly model: Model;
  readonly panorama: FloatPixels | undefined;
}

/** Furnishes the empty scene of an engine that has models and render targets, and draws it once. */
export async function photograph(
  engine: Engine,
  { name, model, panorama }: Subject,
  settings: PictureSettings,
): Promise<Pixels> {
  const { width, height, background, exposure, modelLights } = settings;
  const shown = centerModel(modelLights ? model : unlighted(model));
  const prefab = await engine.get(Models).create(shown, { name });
  const camera = stage(engine.get(World), prefab, settings);

  const environment = engine.get(Environment);
  if (panorama) environment.map = engine.get(CubeTextures).fromPanorama(panorama);
  if (background === 'env') environment.skybox = true;
  else camera.background = background;
  camera.exposure = exposure;
  // An sRGB target blends, and resolves its samples, in linear light.
  const format = 'rgba8unorm-srgb';
  camera.target = engine.get(RenderTargets).create({ width, height, format, samples: 4 });

  const device = engine.get(Device);
  if (device.state !== 'ready') throw new MortiseError('device-lost', 'The GPU device was lost.');
  engine.step();
  const picture = await napUntil(engine.get(Surface).read(camera.target));
  straightenAlpha(picture);
  return picture;
}

function stage(world: World, prefab: Prefab, { view, width, height }: PictureSettings): Camera {
  const root = prefab.spawn(world);
  const aspect = width / height;
  return typeof view === 'string'
    ? useOwnCamera(root.get(ModelNodes), view, aspect)
    : frameModel(world.create('eye'), prefab, view, aspect);
}

function unlighted(model: Model): Model {
  return { ...model, nodes: model.nodes.map((node) => ({ ...node, light: undefined })) };
}
