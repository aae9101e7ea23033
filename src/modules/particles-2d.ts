import { Drawers } from '../interfaces/drawer.js';
import { SpriteBatch, SpriteView } from '../interfaces/sprite-batch.js';
import { Streams } from '../interfaces/streams.js';
import { BatchLayers, LayeredBatch } from '../renderers/particles/layered-batch.js';
import { ParticleDrawer } from '../renderers/particles/particle-drawer.js';
import { SceneParticles } from '../renderers/particles/scene-particles.js';
import { ParticleSpaces, PIXELS } from '../renderers/particles/spaces.js';
import { SpriteEncoder } from '../renderers/sprites/sprite-encoder.js';
import { Guard } from '../scene/guard.js';
import { bind, contribute, wrap } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { particlesCore } from './particles-core.js';
import { sprites } from './sprites.js';

/** Turns on `Particles` and `ParticleEmitter`s in 2D: in pixels, and among the scene's sprites. */
export const particles2D = defineModule({
  name: '2D particles',
  needs: [sprites, particlesCore],
  // prettier-ignore
  bindings: [
    contribute(ParticleSpaces).toValue(PIXELS),
    bind(BatchLayers).toClass(BatchLayers),
    wrap(SpriteBatch).withClass(LayeredBatch, [SpriteEncoder, BatchLayers]),
    contribute(Drawers).toClass(ParticleDrawer, [SceneParticles, BatchLayers, SpriteView, Streams, Guard]).perScene(),
  ],
});
