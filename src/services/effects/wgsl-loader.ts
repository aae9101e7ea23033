import { checkOptionNames } from '../../errors/options.js';
import type { Assets } from '../../interfaces/assets.js';
import type { EffectLoader, EffectLoadOptions } from '../../interfaces/effects.js';
import type { FileLimits } from '../../interfaces/file-limits.js';
import type { ShaderEffect } from '../../interfaces/shader-effect.js';
import { decodeLegacyText } from '../../text/decode-legacy-text.js';
import { BytesAsset } from '../assets/basic-assets.js';
import { wgslEffect } from '../../effects/wgsl/wgsl-effect.js';
import { effectName, isWgslFile } from '../../effects/loading/effect-name.js';

const OPTIONS = ['name', 'techniques', 'defaults', 'beside', 'signal', 'onProgress'];

export class WgslLoader implements EffectLoader {
  constructor(
    private readonly assets: Assets,
    private readonly limits: FileLimits,
  ) {}

  accepts(path: string): boolean {
    return isWgslFile(path);
  }

  async load(path: string, options: EffectLoadOptions): Promise<ShaderEffect> {
    checkOptionNames('a WGSL effect', options, OPTIONS);
    const { name = effectName(path), techniques, defaults, beside, signal, onProgress } = options;
    const file = this.assets.resolve(path, beside);
    const wgsl = decodeLegacyText(await this.assets.load(BytesAsset, file, { signal, onProgress }));
    return wgslEffect({ name, wgsl, file, techniques, defaults, limits: this.limits });
  }
}
