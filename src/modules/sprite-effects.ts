import { Linker } from '../effects/linking/linker.js';
import { MaterialBinder } from '../renderers/materials/material-binder.js';
import { MaterialShading } from '../renderers/sprites/material-shading.js';
import { SpriteShading } from '../renderers/sprites/sprite-shading.js';
import { wrap } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { materials } from './materials.js';
import { sprites } from './sprites.js';

/** Lets a sprite batch be drawn with a material: `batch.begin({ effect })`. */
export const spriteEffects = defineModule({
  name: 'sprite effects',
  needs: [sprites, materials],
  bindings: [wrap(SpriteShading).withClass(MaterialShading, [Linker, MaterialBinder])],
});
