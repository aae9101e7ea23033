import { FileLimits } from '../interfaces/file-limits.js';
import { HlslLoader } from '../services/effects/hlsl-loader.js';
import { Assets } from '../interfaces/assets.js';
import { EffectLoaders } from '../interfaces/effects.js';
import { Files } from '../interfaces/files.js';
import { Logger } from '../interfaces/logger.js';
import { contribute } from '../wiring/bind.js';
import { defineModule } from '../wiring/module.js';

/** Lets `Effects.load` compile HLSL effect files, with their includes. */
export const hlsl = defineModule({
  name: 'hlsl',
  bindings: [contribute(EffectLoaders).toClass(HlslLoader, [Assets, Files, Logger, FileLimits])],
});
