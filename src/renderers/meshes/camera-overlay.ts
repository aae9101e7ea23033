import { listToken } from '../../wiring/token.js';
import type { View } from './view.js';

/** Draws in a camera's own pass, after its meshes, and so can test against their depth. */
export interface CameraOverlay {
  drawOver(pass: GPURenderPassEncoder, view: View): void;
}

export const CameraOverlays = listToken<CameraOverlay>('CameraOverlays');
