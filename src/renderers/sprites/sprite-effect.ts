import type { EffectDescription } from '../../interfaces/effects.js';
import { ShaderStage } from '../../interfaces/gpu-flags.js';
import { SLOTS } from './sprite-layout.js';
import { spriteWgsl } from './sprite.wgsl.js';

const STORAGE = { type: 'read-only-storage' } as const;

export const spriteEffect: EffectDescription = {
  name: 'sprite',
  wgsl: spriteWgsl,
  state: { blend: 'alphaBlend' },
  groups: [
    [STORAGE, STORAGE, STORAGE, { hasDynamicOffset: true }].map((buffer, binding) => ({
      binding,
      visibility: ShaderStage.VERTEX | ShaderStage.FRAGMENT,
      buffer,
    })),
    [
      ...Array.from({ length: SLOTS }, (_, binding) => ({
        binding,
        visibility: ShaderStage.FRAGMENT,
        texture: {},
      })),
      { binding: SLOTS, visibility: ShaderStage.FRAGMENT, sampler: {} },
    ],
  ],
};

const VARIANTS = Array.from({ length: 8 }, (_, bits) => ({
  manyTextures: bits & 1,
  converts: (bits >> 1) & 1,
  minifies: bits >> 2,
}));

/** The shader leaves out choosing a texture, converting colour and choosing a mip when it can. */
export function spriteConstants(
  manyTextures: boolean,
  converts: boolean,
  minifies: boolean,
): Record<string, number> {
  return VARIANTS[Number(manyTextures) + Number(converts) * 2 + Number(minifies) * 4];
}
