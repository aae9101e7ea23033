import { bind, Clock, contribute, defineModule, defineScene, Environment, Input } from 'mortise';
import { InputMaps, Models, Random, random, RenderPasses, ShadowSettings } from 'mortise';
import { SpriteBatch, Surface, Systems, Text, text, withServices, World } from 'mortise';
import { gltf } from 'mortise/gltf';
import { buildArena, setLook } from './arena.js';
import { Ball, Balls, controls } from './ball.js';
import { Collecting } from './collecting.js';
import { Gem, GemModel, Gems } from './gem.js';
import { Hud } from './hud.js';
import { Score } from './score.js';

// Each list of tokens fills a constructor's first parameters. A wrong one fails to compile.
const play = defineScene({
  name: 'play',
  bindings: [
    bind(Score).toResult(() => ({ points: 0 })),
    bind(Balls).toEntityFactory(Ball, [Input, Clock]),
    bind(Gems).toEntityFactory(Gem, [Clock, World, GemModel]),
    contribute(Systems).toClass(Collecting, [World, Gems, Random, Score]),
    contribute(RenderPasses).toClass(Hud, [SpriteBatch, Text, Score]),
  ],
  start: withServices(
    [World, Surface, Environment, ShadowSettings, Balls],
    (world, surface, environment, shadows, balls) => {
      setLook(surface, environment, shadows);
      buildArena(world);
      balls.create();
    },
  ),
});

export const game = defineModule({
  name: 'game',
  needs: [gltf, text, random],
  bindings: [
    bind(GemModel).toAsyncResult((models) => models.load('gem.glb'), [Models]),
    contribute(InputMaps).toValue(controls),
  ],
  scenes: [play],
});
