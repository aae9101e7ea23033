import { Fxaa, PostEffects } from '../interfaces/post-effect.js';
import { FxaaEffect } from '../renderers/post/fxaa-effect.js';
import { bind, contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { meshes } from './meshes.js';

/** Smooths jagged edges after drawing. `Fxaa` holds its settings. */
export const fxaa = defineModule({
  name: 'fxaa',
  needs: [meshes],
  bindings: [
    bind(FxaaEffect).toClass(FxaaEffect),
    bind(Fxaa).toAlias(FxaaEffect),
    contribute(PostEffects).toAlias(FxaaEffect),
  ],
});
