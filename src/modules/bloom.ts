import { FullScreen } from '../interfaces/full-screen.js';
import { Bloom, PostEffects } from '../interfaces/post-effect.js';
import { BloomEffect } from '../renderers/post/bloom-effect.js';
import { bind, contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { meshes } from './meshes.js';

/** Makes bright light glow. `Bloom` holds its settings. */
export const bloom = defineModule({
  name: 'bloom',
  needs: [meshes],
  bindings: [
    bind(BloomEffect).toClass(BloomEffect, [FullScreen]),
    bind(Bloom).toAlias(BloomEffect),
    contribute(PostEffects).toAlias(BloomEffect),
  ],
});
