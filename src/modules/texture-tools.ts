import { Device } from '../interfaces/device.js';
import { Effects } from '../interfaces/effects.js';
import { Frame } from '../interfaces/frame.js';
import { TextureTools } from '../interfaces/texture-tools.js';
import { GpuTextureTools } from '../renderers/texture-tools/gpu-texture-tools.js';
import { bind } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';

/** Turns on `TextureTools`: normal maps and procedural fills, drawn by the GPU. */
export const textureTools = defineModule({
  name: 'texture tools',
  bindings: [bind(TextureTools).toClass(GpuTextureTools, [Device, Effects, Frame])],
});
