import type { EffectPass, ShaderEffect } from '../../interfaces/shader-effect.js';
import type { ShaderCode } from './shader-error.js';

/** The code that a pass runs. Its own was generated, so errors quote that and not the user's file. */
export function passCode(effect: ShaderEffect, pass: EffectPass): ShaderCode {
  const { name, source } = effect;
  const { wgsl } = pass;
  if (wgsl === undefined) return { name, wgsl: effect.wgsl, source };
  if (pass.source) return { name, wgsl, source: pass.source };
  return { name, wgsl, source: source && { file: `${source.file} (as WGSL)`, text: wgsl } };
}
