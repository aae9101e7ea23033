import {
  bind,
  Clock,
  contribute,
  defineModule,
  Fonts,
  InputMaps,
  interpolation,
  Logger,
  Random,
  random,
  RenderPasses,
  saves,
  SaveStore,
  SpriteBatch,
  sprites,
  SpriteView,
  Surface,
  Systems,
  Text,
  text,
  TextureCache,
  timers,
  withServices,
} from 'mortise';
import { Art, Lettering, loadArt } from './art.js';
import { controls } from './controls.js';
import { DecorRandom } from './effects/decor-random.js';
import { gameOverScene, titleScene } from './menu-scenes.js';
import { playScene } from './play-scene.js';
import { HighScore } from './rules/high-score.js';
import { Scoreboard } from './rules/scoreboard.js';
import { Backdrop } from './screen/backdrop.js';
import { Camera } from './screen/camera.js';
import { Overlay } from './screen/overlay.js';
import { StarField } from './screen/star-field.js';
import { Viewport } from './screen/viewport.js';
import { sound } from './sound/sound.js';

export const game = defineModule({
  name: 'shooter',
  needs: [sprites, text, interpolation, random, saves, timers, sound],
  bindings: [
    contribute(InputMaps).toValue(controls),
    bind(Art).toAsyncResult(loadArt, [TextureCache]),
    bind(Lettering).toAsyncResult((fonts) => fonts.load('art/font.fnt'), [Fonts]),
    bind(Scoreboard).toClass(Scoreboard),
    contribute(Systems).toAsyncResult(
      (store, scoreboard, logger) => new HighScore(store, scoreboard, logger).load(),
      [SaveStore, Scoreboard, Logger],
    ),
    bind(DecorRandom).toResult((source) => source.fork(), [Random]),
    bind(StarField).toClass(StarField, [Clock, DecorRandom]),
    bind(Viewport).toClass(Viewport, [Surface]),

    // Each scene has its own SpriteView, and so its own copy of these.
    bind(Overlay).toClass(Overlay, [SpriteBatch, SpriteView, Text, Lettering]).perScene(),
    contribute(Systems).toClass(Camera, [Viewport, SpriteView]).perScene(),
    contribute(RenderPasses)
      .toClass(Backdrop, [SpriteBatch, SpriteView, Art, StarField])
      .perScene(),
  ],
  scenes: [titleScene, playScene, gameOverScene],
  start: withServices([Surface], (surface) => (surface.background = { color: 0x04050c })),
});
