import { Logger } from '../interfaces/logger.js';
import { Systems } from '../interfaces/system.js';
import { CameraGuests } from '../renderers/meshes/camera-guest.js';
import { cameraReminder, ParticleGuest } from '../renderers/particles/particle-guest.js';
import { SceneParticles } from '../renderers/particles/scene-particles.js';
import { METERS, ParticleSpaces } from '../renderers/particles/spaces.js';
import { DrawPlanner } from '../renderers/streams/draw-planner.js';
import { StreamPainter } from '../renderers/streams/stream-painter.js';
import { CameraList } from '../scene/cameras/camera-list.js';
import { Guard } from '../scene/guard.js';
import { contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { meshes } from './meshes.js';
import { particlesCore } from './particles-core.js';

/** Turns on `Particles` and `ParticleEmitter`s in 3D: in metres, and seen by each `Camera`. */
export const particles = defineModule({
  name: 'particles',
  needs: [meshes, particlesCore],
  // prettier-ignore
  bindings: [
    contribute(ParticleSpaces).toValue(METERS),
    contribute(CameraGuests).toClass(ParticleGuest, [SceneParticles, DrawPlanner, StreamPainter, Guard]).perScene(),
    contribute(Systems).toResult(cameraReminder, [SceneParticles, CameraList, Logger]).perScene(),
  ],
});
