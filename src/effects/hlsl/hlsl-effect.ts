import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { compileHlsl, type HlslOptions } from '../../hlsl/compile-hlsl.js';
import type { ShaderEffect } from '../../interfaces/shader-effect.js';
import { effectFromCompiled } from './effect-from-compiled.js';

/** The options of `hlslEffect`. */
export interface HlslEffectOptions extends HlslOptions {
  /** What errors call the effect: the name of its `file`, if left out. */
  readonly name?: string;
  /** The text of an effect file, or its bytes in any encoding. */
  readonly source: string | Uint8Array;
}

const OPTIONS = ['name', 'source', 'file', 'defines', 'include', 'limits', 'semantics', 'output'];

/**
 * Compiles an HLSL effect file. It throws an `HlslError` if that is wrong.
 *
 * @example
 * const water = hlslEffect({ name: 'water', source, defines: { FOAM: 1 } });
 * entity.add(new MeshInstance(mesh, new ShaderMaterial(water, { Tint: [0, 0.4, 1, 1] })));
 */
export function hlslEffect(options: HlslEffectOptions): ShaderEffect {
  if (Object(options) !== options) {
    throw invalidArgument('The argument of hlslEffect', '{ source }', typeof options);
  }
  checkOptionNames('hlslEffect', options, OPTIONS);
  const { name, source, file = `${name ?? 'effect'}.fx`, ...rest } = options;
  return effectFromCompiled(compileHlsl(source, { ...rest, file }), name);
}
