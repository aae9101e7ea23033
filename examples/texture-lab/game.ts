import {
  bind,
  Clock,
  contribute,
  defineModule,
  meshes,
  RenderPasses,
  SpriteBatch,
  sprites,
  Surface,
  TextureCache,
  withServices,
} from 'mortise';
import { textureFormats, textureTools } from 'mortise/textures';
import { Backdrop } from './backdrop.js';
import { Bench } from './bench.js';
import { Board } from './board.js';
import { filters } from './filters/scene.js';
import { gutters } from './gutters/scene.js';
import { relief } from './relief/scene.js';
import { Settings } from './settings.js';

export const game = defineModule({
  name: 'texture-lab',
  needs: [sprites, meshes, textureTools, textureFormats],
  bindings: [
    bind(Settings).toClass(Settings),
    bind(Backdrop).toClass(Backdrop, [TextureCache]),
    bind(Board).toClass(Board, [Surface, SpriteBatch, Bench]).perScene(),
    contribute(RenderPasses).toAlias(Board).perScene(),
  ],
  start: withServices([Clock, Surface], (clock, surface) => {
    clock.mode = 'variable';
    surface.background = { color: 0x070914 };
  }),
  // Each binds a `Bench`, and frees its textures when it ends.
  scenes: [relief, filters, gutters],
});
