import { Clock } from '../interfaces/clock.js';
import { Device } from '../interfaces/device.js';
import { Particles } from '../interfaces/particles.js';
import { Random } from '../interfaces/random.js';
import { Streams } from '../interfaces/streams.js';
import { Systems } from '../interfaces/system.js';
import { World } from '../interfaces/world.js';
import { FrameData } from '../renderers/frame-data.js';
import { EmitterSystem } from '../renderers/particles/emitter-system.js';
import { ParticleEffects } from '../renderers/particles/particle-effects.js';
import { PoolCatalog } from '../renderers/particles/pool-catalog.js';
import { SceneParticles } from '../renderers/particles/scene-particles.js';
import { ParticleSpaces } from '../renderers/particles/spaces.js';
import { Guard } from '../scene/guard.js';
import { bind, contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { random } from './random.js';
import { streams } from './streams.js';

/** What 2D and 3D particles share: all but their drawing. */
export const particlesCore = defineModule({
  name: 'particle core',
  needs: [streams, random],
  // prettier-ignore
  bindings: [
    bind(ParticleEffects).toClass(ParticleEffects, [FrameData]),
    bind(PoolCatalog).toClass(PoolCatalog, [Streams, ParticleEffects, ParticleSpaces, Random]).perScene(),
    bind(SceneParticles).toClass(SceneParticles, [PoolCatalog, Clock, Device, Guard]).perScene(),
    bind(Particles).toAlias(SceneParticles).perScene(),
    contribute(Systems).toClass(EmitterSystem, [World, SceneParticles, Clock, Guard]).perScene(),
    contribute(Systems).toAlias(SceneParticles).perScene(),
  ],
});
