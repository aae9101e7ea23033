import { checkOptionNames } from '../../errors/options.js';
import { pathToUri } from '../../formats/model/side-files.js';
import { compileHlsl } from '../../hlsl/compile-hlsl.js';
import type { Assets } from '../../interfaces/assets.js';
import type { EffectLoader, EffectLoadOptions } from '../../interfaces/effects.js';
import type { FileLimits } from '../../interfaces/file-limits.js';
import type { Files } from '../../interfaces/files.js';
import type { Logger } from '../../interfaces/logger.js';
import type { ShaderEffect } from '../../interfaces/shader-effect.js';
import { BytesAsset } from '../assets/basic-assets.js';
import { effectFromCompiled } from '../../effects/hlsl/effect-from-compiled.js';
import { isWgslFile } from '../../effects/loading/effect-name.js';
import { withIncludes } from '../../effects/loading/with-includes.js';

const OPTIONS = ['name', 'defines', 'semantics', 'output', 'beside', 'signal', 'onProgress'];

/** HLSL goes by many extensions, so this takes every file that is not WGSL. */
export class HlslLoader implements EffectLoader {
  constructor(
    private readonly assets: Assets,
    private readonly files: Files,
    private readonly logger: Logger,
    private readonly limits: FileLimits,
  ) {}

  accepts(path: string): boolean {
    return !isWgslFile(path);
  }

  async load(path: string, options: EffectLoadOptions): Promise<ShaderEffect> {
    checkOptionNames('an HLSL effect', options, OPTIONS);
    const { name, defines, semantics, output, beside, signal, onProgress } = options;
    const file = this.assets.resolve(path, beside);
    const source = await this.assets.load(BytesAsset, file, { signal, onProgress });
    const compiled = await withIncludes(
      { files: this.includes(file, signal), besides: [file] },
      (include) =>
        compileHlsl(source, { file, defines, semantics, output, include, limits: this.limits }),
    );
    for (const { text } of compiled.warnings) this.logger.warnOnce(text);
    return effectFromCompiled(compiled, name);
  }

  private includes(effect: string, signal: AbortSignal | undefined): Files {
    const { assets, files } = this;
    return {
      // Not `assets.resolve`: it is from the effect's own folder that the read is confined.
      resolve(path, beside = '') {
        // In a URL, a `#` or `?` in a name would cut it short.
        const name = /^[a-z][\w+.-]+:/i.test(beside) ? pathToUri(path) : path;
        try {
          return files.resolve(name, beside);
        } catch {
          // The read says what is wrong with it.
          return name;
        }
      },
      read: (file) => assets.load(BytesAsset, file, { beside: effect, signal }),
      matchCase: files.matchCase?.bind(files),
    };
  }
}
