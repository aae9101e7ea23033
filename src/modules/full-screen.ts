import { Linker } from '../effects/linking/linker.js';
import { Device } from '../interfaces/device.js';
import { Frame } from '../interfaces/frame.js';
import { FullScreen } from '../interfaces/full-screen.js';
import { MaterialBinder } from '../renderers/materials/material-binder.js';
import { ScreenPainter } from '../renderers/post/screen-painter.js';
import { ScratchTargets } from '../renderers/scratch-targets.js';
import { bind } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';
import { materials } from './materials.js';
import { renderTargets } from './render-targets.js';

/** Turns on `FullScreen`. */
export const fullScreen = defineModule({
  name: 'full screen',
  needs: [materials, renderTargets],
  bindings: [
    bind(ScratchTargets).toClass(ScratchTargets, [Device, Frame]),
    bind(ScreenPainter).toClass(ScreenPainter, [Frame, Linker, MaterialBinder, ScratchTargets]),
    bind(FullScreen).toAlias(ScreenPainter),
  ],
});
