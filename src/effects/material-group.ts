import { ShaderStage } from '../interfaces/gpu-flags.js';
import type { EffectPass, ShaderEffect } from '../interfaces/shader-effect.js';

/** Groups 0 and 1 belong to whatever is being drawn. */
export const MATERIAL_GROUP = 2;

export const BOTH_STAGES = ShaderStage.VERTEX | ShaderStage.FRAGMENT;

/** The attributes that bind a material's variable. */
export function materialBinding(binding: number): string {
  return `@group(${MATERIAL_GROUP}) @binding(${binding})`;
}

/** Finds those attributes, each with the space after it. */
export const MATERIAL_BINDINGS = /@group\(2\) @binding\(\d+\) /g;

/** The indices of the effect's resources that a pass binds. */
export function boundResources({ resources }: ShaderEffect, pass: EffectPass): readonly number[] {
  return pass.resources ?? resources.map((_, index) => index);
}

export function materialLayout(effect: ShaderEffect, pass: EffectPass): GPUBindGroupLayoutEntry[] {
  return [
    ...effect.blocks.map(() => ({ buffer: { hasDynamicOffset: true } })),
    ...boundResources(effect, pass).map((index) => effect.resources[index].layout),
  ].map((layout, binding) => ({ binding, visibility: BOTH_STAGES, ...layout }));
}
