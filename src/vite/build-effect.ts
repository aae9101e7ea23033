import { findTechnique } from '../effects/choose-passes.js';
import { effectFromCompiled } from '../effects/hlsl/effect-from-compiled.js';
import { effectName, isWgslFile } from '../effects/loading/effect-name.js';
import { withIncludes, type IncludeSearch } from '../effects/loading/with-includes.js';
import { wgslEffect } from '../effects/wgsl/wgsl-effect.js';
import { decodeLegacyText } from '../text/decode-legacy-text.js';
import { compileHlsl, type HlslOptions } from '../hlsl/compile-hlsl.js';
import { HlslError } from '../hlsl/diagnostics.js';
import type { ShaderEffect } from '../interfaces/shader-effect.js';

/** An effect, and the JavaScript that makes it again with no compiler or reflector. */
export interface BuiltEffect {
  readonly effect: ShaderEffect;
  /** The entry point of its language. */
  readonly entry: string;
  readonly imports: readonly string[];
  readonly expression: string;
}

export async function buildEffect(
  file: string,
  search: IncludeSearch,
  options: HlslOptions,
): Promise<BuiltEffect> {
  const source = await search.files.read(file);
  if (isWgslFile(file)) return buildWgsl(file, decodeLegacyText(source));
  const compiled = await withIncludes(search, (include) =>
    compileHlsl(source, { ...options, file, include }),
  );
  const effect = effectFromCompiled(compiled);
  // No material could be made of it, which is better told now, and at the line.
  const reasons = compiled.techniques.flatMap(({ unsupported }) => unsupported ?? []);
  if (reasons.length > 0 && reasons.length === compiled.techniques.length) {
    throw new HlslError(reasons);
  }
  findTechnique(effect);
  const expression = `effectFromCompiled(${literal(compiled)})`;
  return { effect, entry: 'mortise/hlsl', imports: ['effectFromCompiled'], expression };
}

function buildWgsl(file: string, wgsl: string): BuiltEffect {
  const effect = wgslEffect({ name: effectName(file), wgsl, file });
  const { parameters, ...data } = effect;
  const expression = `{ ...${literal(data)}, parameters: new Map(${literal([...parameters])}) }`;
  return { effect, entry: 'mortise/wgsl', imports: [], expression };
}

/** Parsed, since in an object literal `__proto__` would not be a plain name. */
function literal(value: unknown): string {
  return `JSON.parse(${JSON.stringify(JSON.stringify(value))})`;
}
