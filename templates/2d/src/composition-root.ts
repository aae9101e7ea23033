import { bind, Camera2D, Clock, contribute, defineModule, defineScene, Input } from 'mortise';
import { InputMaps, Random, random, RenderPasses, sceneCamera2D, SceneTimers } from 'mortise';
import { SpriteBatch, sprites, Surface, Systems, Text, text, TextureCache } from 'mortise';
import { timers, withServices, World } from 'mortise';
import { Art, loadArt } from './art.js';
import { Catching } from './catching.js';
import { FitField } from './field.js';
import { Hud } from './hud.js';
import { Score } from './score.js';
import { controls, Ship, Ships } from './ship.js';
import { dropStars, Star, Stars } from './star.js';

// Each list of tokens fills a constructor's first parameters. A wrong one fails to compile.
const play = defineScene({
  name: 'play',
  bindings: [
    ...sceneCamera2D(),
    bind(Score).toResult(() => ({ points: 0 })),
    bind(Ships).toEntityFactory(Ship, [Input, Clock, Camera2D, Art]),
    bind(Stars).toEntityFactory(Star, [Clock, Art]),
    contribute(Systems).toClass(FitField, [Camera2D, Surface]),
    contribute(Systems).toClass(Catching, [World, Score]),
    contribute(RenderPasses).toClass(Hud, [SpriteBatch, Text, Score]),
  ],
  start: withServices([Ships, SceneTimers, Random, Stars], (ships, timers, random, stars) => {
    ships.create();
    dropStars(timers, random, stars);
  }),
});

export const game = defineModule({
  name: 'game',
  needs: [sprites, text, timers, random],
  bindings: [
    bind(Art).toAsyncResult(loadArt, [TextureCache]),
    contribute(InputMaps).toValue(controls),
  ],
  scenes: [play],
});
