import { pbrEffectFactory } from '../effects/pbr/pbr-effect-factory.js';
import { Assets } from '../interfaces/assets.js';
import { EffectFactory } from '../interfaces/effect-factory.js';
import { Logger } from '../interfaces/logger.js';
import { Models } from '../interfaces/models.js';
import { TextureCache } from '../interfaces/texture-cache.js';
import { Relighting } from '../renderers/radiance/relighting.js';
import { ModelBuilder } from '../scene/models/model-builder.js';
import { bind } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { animation } from './animation.js';
import { meshes } from './meshes.js';
import { relighting } from './relighting.js';

/** Turns on `Models`. A format's module, such as `gltf`, reads the files. */
export const models = defineModule({
  name: 'models',
  needs: [meshes, animation, relighting],
  bindings: [
    bind(EffectFactory).toValue(pbrEffectFactory),
    bind(Models).toClass(ModelBuilder, [Assets, TextureCache, EffectFactory, Logger, Relighting]),
  ],
});
