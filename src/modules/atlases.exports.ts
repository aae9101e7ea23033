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
