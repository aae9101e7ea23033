import { FileLimits } from '../interfaces/file-limits.js';
import { WgslLoader } from '../services/effects/wgsl-loader.js';
import { Assets } from '../interfaces/assets.js';
import { EffectLoaders } from '../interfaces/effects.js';
import { contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';

/** Lets `Effects.load` read `.wgsl` files. */
export const wgsl = defineModule({
  name: 'wgsl',
  bindings: [contribute(EffectLoaders).toClass(WgslLoader, [Assets, FileLimits])],
});
