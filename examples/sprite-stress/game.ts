import {
  bind,
  Clock,
  contribute,
  defineModule,
  Input,
  InputMaps,
  Random,
  random,
  RenderPasses,
  SpriteBatch,
  sprites,
  Surface,
  Systems,
  TextureCache,
  token,
  withServices,
} from 'mortise';
import type { Texture, TextureLoader } from 'mortise';
import { controls, SwarmControls } from './swarm-controls.js';
import { SwarmPass } from './swarm-pass.js';
import { Swarm } from './swarm.js';

const SHAPES = ['disc', 'ring', 'triangle', 'diamond', 'hexagon', 'star', 'cross', 'moon'];

const Shapes = token<readonly Texture[]>('Shapes');

function loadShapes(textures: TextureLoader): Promise<Texture[]> {
  return Promise.all(SHAPES.map((name) => textures.load(`art/${name}.png`, { mips: true })));
}

export const game = defineModule({
  name: 'sprite-stress',
  needs: [sprites, random],
  bindings: [
    bind(Shapes).toAsyncResult(loadShapes, [TextureCache]),
    bind(Swarm).toClass(Swarm, [Clock, Random]),
    contribute(InputMaps).toValue(controls),
    contribute(Systems).toClass(SwarmControls, [Input, Swarm]),
    contribute(Systems).toAlias(Swarm),
    contribute(RenderPasses).toClass(SwarmPass, [SpriteBatch, Clock, Swarm, Shapes]),
  ],
  start: withServices([Clock, Surface], (clock, surface) => {
    // With fixed steps, a slow frame would be followed by several updates, and be slower still.
    clock.mode = 'variable';
    surface.background = { color: 0x070914 };
  }),
});
