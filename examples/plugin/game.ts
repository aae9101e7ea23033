import {
  bind,
  Clock,
  contribute,
  defineModule,
  defineScene,
  Input,
  InputMaps,
  Random,
  random,
  RenderPasses,
  Scenes,
  SceneTimers,
  SpriteBatch,
  sprites,
  Surface,
  Systems,
  TextureCache,
  timers,
  withServices,
  World,
} from 'mortise';
import { Art, loadArt } from './art.js';
import { Finale } from './finale.js';
import { LilyPad, LilyPads } from './lily-pad.js';
import { Lotus, Lotuses } from './lotus.js';
import { Ripples, ripples } from './mortise-ripples/index.js';
import { plantPond } from './plant-pond.js';
import { PondRules } from './pond-rules.js';
import { Rain } from './rain.js';
import { controls, Splashes } from './splashes.js';
import { WaterPass } from './water-pass.js';

const pond = defineScene({
  name: 'pond',
  bindings: [
    bind(LilyPads).toEntityFactory(LilyPad, [Surface, Ripples, Art]),
    bind(Lotuses).toEntityFactory(Lotus, [Clock, Art]),
    bind(Rain).toClass(Rain, [SceneTimers, Surface, Random, Ripples]),
    bind(Finale).toClass(Finale, [SceneTimers, Scenes, Surface, Ripples]),
    contribute(Systems).toClass(Splashes, [Input, Surface, Random, Ripples]),
    contribute(Systems).toClass(PondRules, [World, Finale]),
    contribute(RenderPasses).toClass(WaterPass, [SpriteBatch, Art]),
  ],
  start: withServices([Random, LilyPads, Lotuses], plantPond),
});

export const game = defineModule({
  name: 'lotus-pond',
  // The plugin comes in by the same door as the engine's own features.
  needs: [sprites, random, timers, ripples],
  bindings: [
    bind(Art).toAsyncResult(loadArt, [TextureCache]),
    contribute(InputMaps).toValue(controls),
  ],
  scenes: [pond],
});
