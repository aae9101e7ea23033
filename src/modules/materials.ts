import { Linker } from '../effects/linking/linker.js';
import { Device } from '../interfaces/device.js';
import { Effects } from '../interfaces/effects.js';
import { Frame } from '../interfaces/frame.js';
import { Logger } from '../interfaces/logger.js';
import { FrameData } from '../renderers/frame-data.js';
import { MaterialBinder } from '../renderers/materials/material-binder.js';
import { bind } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';

/** What every renderer that draws with materials shares. */
export const materials = defineModule({
  name: 'materials',
  bindings: [
    bind(FrameData).toClass(FrameData, [Device, Frame]),
    bind(Linker).toClass(Linker, [Device, Effects, Logger]),
    bind(MaterialBinder).toClass(MaterialBinder, [Device, Effects, FrameData]),
  ],
});
