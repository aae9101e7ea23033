import { Device } from '../interfaces/device.js';
import { Drawers } from '../interfaces/drawer.js';
import { Effects } from '../interfaces/effects.js';
import { Frame } from '../interfaces/frame.js';
import { SpriteView } from '../interfaces/sprite-batch.js';
import { Streams } from '../interfaces/streams.js';
import { LayeredEncoder } from '../renderers/particles/layered-encoder.js';
import { ParticleDrawer } from '../renderers/particles/particle-drawer.js';
import { SceneParticles } from '../renderers/particles/scene-particles.js';
import { ParticleSpaces, PIXELS } from '../renderers/particles/spaces.js';
import { SpriteEncoder } from '../renderers/sprites/sprite-encoder.js';
import { SpriteShading } from '../renderers/sprites/sprite-shading.js';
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
    bind(LayeredEncoder).toClass(LayeredEncoder, [Device, Effects, Frame, SpriteShading]),
    wrap(SpriteEncoder).withResult((_, layered) => layered, [LayeredEncoder]),
    contribute(Drawers).toClass(ParticleDrawer, [SceneParticles, LayeredEncoder, SpriteView, Streams, Guard]).perScene(),
  ],
});
