import { Device } from '../interfaces/device.js';
import { Effects } from '../interfaces/effects.js';
import { Lines3D } from '../interfaces/lines-3d.js';
import { Surface } from '../interfaces/surface.js';
import { Systems } from '../interfaces/system.js';
import { FrameData } from '../renderers/frame-data.js';
import { LineOverlay } from '../renderers/lines/line-overlay.js';
import { LineStore } from '../renderers/lines/line-store.js';
import { SceneLines } from '../renderers/lines/scene-lines.js';
import { CameraOverlays } from '../renderers/meshes/camera-overlay.js';
import { bind, contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { meshes } from './meshes.js';

/** Turns on `Lines3D`. */
export const lines3D = defineModule({
  name: '3D lines',
  needs: [meshes],
  bindings: [
    bind(LineStore).toClass(LineStore),
    contribute(Systems).toAlias(LineStore),
    bind(Lines3D).toClass(SceneLines, [LineStore, Surface]),
    contribute(CameraOverlays).toClass(LineOverlay, [LineStore, FrameData, Device, Effects]),
  ].map((binding) => binding.perScene()),
});
