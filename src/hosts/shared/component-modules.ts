import type { ComponentType } from '../../interfaces/entity.js';
import { AnimatedSprite } from '../../renderers/atlases/animated-sprite.js';
import { ParticleEmitter } from '../../renderers/particles/particle-emitter.js';
import { Sprite } from '../../renderers/sprites/sprite.js';
import { StreamInstance } from '../../renderers/streams/stream-instance.js';
import { Label } from '../../renderers/text/label.js';
import { TileMapInstance } from '../../renderers/tiles/tile-map-instance.js';
import { Animator } from '../../scene/animation/animator.js';
import { FlyController } from '../../scene/cameras/fly-controller.js';
import { OrbitController } from '../../scene/cameras/orbit-controller.js';
import { LevelOfDetail } from '../../scene/detail/level-of-detail.js';
import { Interpolated } from '../../scene/interpolation.js';
import { MeshInstance } from '../../scene/meshes/mesh-instance.js';
import { Terrain } from '../../scene/terrain/terrain.js';
import { SoundListener } from '../../services/audio/sound-listener.js';
import { SoundSource } from '../../services/audio/sound-source.js';

/** A component's class, its name before minifying, and the module without which it does nothing. */
export type ComponentModule = readonly [type: ComponentType, name: string, module: string];

/** Physics is not here: its components are in another entry point, and speak for themselves. */
export const componentModules: readonly ComponentModule[] = [
  [Sprite, 'Sprite', 'sprites'],
  [AnimatedSprite, 'AnimatedSprite', 'atlases'],
  [Label, 'Label', 'text'],
  [TileMapInstance, 'TileMapInstance', 'tileMaps'],
  [ParticleEmitter, 'ParticleEmitter', 'particles or particles2D'],
  [StreamInstance, 'StreamInstance', 'streams'],
  [MeshInstance, 'MeshInstance', 'meshes'],
  [LevelOfDetail, 'LevelOfDetail', 'levelOfDetail'],
  [Terrain, 'Terrain', 'terrain'],
  [Animator, 'Animator', 'animation'],
  [FlyController, 'FlyController', 'cameraControls'],
  [OrbitController, 'OrbitController', 'cameraControls'],
  [Interpolated, 'Interpolated', 'interpolation'],
  [SoundSource, 'SoundSource', 'audio'],
  [SoundListener, 'SoundListener', 'audio'],
];
