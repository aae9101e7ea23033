import type {
  CompiledEffect,
  CompiledPass,
  CompiledProgram,
  CompiledTechnique,
} from '../../hlsl/compiled-effect.js';
import type { EffectPass, Technique } from '../../interfaces/shader-effect.js';

export function convertTechnique(effect: CompiledEffect, technique: CompiledTechnique): Technique {
  return { ...technique, passes: technique.passes.map((pass) => convertPass(effect, pass)) };
}

/** The pass itself is the one of its programs that the variants' initial values choose. */
function convertPass(effect: CompiledEffect, pass: CompiledPass): EffectPass {
  const alternatives = pass.programs.map((program) => convertProgram(effect, pass, program));
  const initial = alternatives.find(({ when }) =>
    effect.variants.every(({ key, initial }) => (when?.[key] ?? +initial) === +initial),
  );
  return { ...(initial ?? alternatives[0]), alternatives };
}

function convertProgram(
  { declarations }: CompiledEffect,
  { name, annotations }: CompiledPass,
  { code, ...program }: CompiledProgram,
): EffectPass {
  return {
    ...program,
    name,
    annotations,
    // Few of a pass's programs are ever drawn.
    get wgsl() {
      return code.map((index) => declarations[index]).join('\n');
    },
  };
}
