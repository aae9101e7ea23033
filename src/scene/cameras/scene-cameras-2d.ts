import { listToken } from '../../wiring/token.js';
import type { Camera2D } from './camera-2d.js';

/** The scene's `Camera2D`, for a service that also works in a scene with none. */
export const SceneCameras2D = listToken<Camera2D>('SceneCameras2D');
