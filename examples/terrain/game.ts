import {
  bind,
  cameraControls,
  Clock,
  contribute,
  CubeTextures,
  defineModule,
  Environment,
  fxaa,
  Input,
  SceneTextures,
  sceneTextures,
  ShadowSettings,
  Surface,
  Systems,
  terrain,
  Terrains,
  token,
  withServices,
  World,
} from 'mortise';
import type { CubeTexture } from 'mortise';
import { HeightField } from 'mortise/geometry';
import { Flag } from './flag.js';
import { createIsland } from './island.js';
import { Landscape } from './landscape.js';
import { PaintedField } from './paint.js';
import { paintSky, setAfternoon } from './sky.js';
import { Tour } from './tour.js';

export const Sky = token<CubeTexture>('Sky');

export const game = defineModule({
  name: 'island',
  needs: [terrain, cameraControls, sceneTextures, fxaa],
  bindings: [
    bind(HeightField).toResult(createIsland),
    bind(PaintedField).toClass(PaintedField, [HeightField]),
    bind(Sky).toResult((cubes) => cubes.fromPanorama(paintSky()), [CubeTextures]),
    bind(Landscape).toClass(Landscape, [World, SceneTextures, Surface, PaintedField]).perScene(),
    bind(Flag).toClass(Flag, [World, Input, Terrains]).perScene(),
    bind(Tour).toClass(Tour, [World, Clock, Terrains]).perScene(),
    contribute(Systems).toAlias(Landscape).perScene(),
    contribute(Systems).toAlias(Flag).perScene(),
    contribute(Systems).toAlias(Tour).perScene(),
  ],
  start: withServices([Clock], (clock) => {
    clock.mode = 'variable';
  }),
  scenes: [
    {
      name: 'island',
      start: withServices([World, Environment, ShadowSettings, Sky], setAfternoon),
    },
  ],
});
