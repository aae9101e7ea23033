// 2D cameras
export {
  transformation2D,
  type Point2D,
  type Transformation2DOptions,
  type Xy,
} from '../math/transformation-2d.js';
export { Camera2D, type Camera2DOptions } from '../scene/cameras/camera-2d.js';
export type { Vector2 } from '../scene/cameras/view-2d.js';
export { sceneCamera2D } from './scene-camera-2d.js';

// Atlases
export {
  Atlases,
  type Atlas,
  type AtlasFrame,
  type AtlasLoadOptions,
  type AtlasOptions,
  type AtlasSlice,
  type GridOptions,
  type PackOptions,
  type SpriteClip,
  type SpriteClipOptions,
} from '../interfaces/atlases.js';
export { AnimatedSprite } from '../renderers/atlases/animated-sprite.js';
export { AtlasSprite } from '../renderers/atlases/atlas-sprite.js';
export type { FrameEvent, SpritePlayOptions } from '../renderers/atlases/sprite-play-options.js';
export type { SpritePlayback } from '../renderers/atlases/sprite-playback.js';
export { atlases } from './atlases.js';
