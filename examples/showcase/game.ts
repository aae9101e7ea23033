import {
  Audio,
  audio,
  bind,
  bloom,
  contribute,
  CubeTextures,
  defineModule,
  Fonts,
  fxaa,
  InputMaps,
  interpolation,
  Logger,
  Models,
  particles,
  saves,
  SaveStore,
  shapes,
  terrain,
  text,
} from 'mortise';
import { HeightField } from 'mortise/geometry';
import { gltf } from 'mortise/gltf';
import { physics3D } from 'mortise/physics';
import { FoxModel, Lettering, Sky } from './assets.js';
import { inputMap } from './controls/input-map.js';
import { createSounds, Sounds } from './effects/sounds.js';
import { islandScene } from './island-scene.js';
import { BestScore } from './rules/best-score.js';
import { createGround } from './world/ground.js';
import { paintSky } from './world/sky.js';

export const game = defineModule({
  name: 'last-light',
  needs: [
    gltf,
    terrain,
    particles,
    bloom,
    fxaa,
    shapes,
    text,
    interpolation,
    physics3D,
    audio,
    saves,
  ],
  bindings: [
    contribute(InputMaps).toValue(inputMap),
    bind(FoxModel).toAsyncResult((models) => models.load('art/fox.glb'), [Models]),
    bind(Lettering).toAsyncResult((fonts) => fonts.load('art/roboto.fnt'), [Fonts]),
    bind(BestScore).toAsyncResult(
      (store, logger) => new BestScore(store, logger).load(),
      [SaveStore, Logger],
    ),
    bind(Sky).toResult((cubes) => cubes.fromPanorama(paintSky()), [CubeTextures]),
    bind(Sounds).toResult(createSounds, [Audio]),
    bind(HeightField).toResult(createGround),
  ],
  scenes: [islandScene],
});
