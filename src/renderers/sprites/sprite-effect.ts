import type { EffectDescription } from '../../interfaces/effects.js';
import { ShaderStage } from '../../interfaces/gpu-flags.js';
import { SLOTS } from './sprite-layout.js';
import { spriteWgsl } from './sprite.wgsl.js';

const { VERTEX, FRAGMENT } = ShaderStage;

export const spriteEffect: EffectDescription = {
  name: 'sprite',
  wgsl: spriteWgsl,
  state: { blend: 'alphaBlend' },
  groups: [
    [0, 1].map((binding) => ({
      binding,
      visibility: VERTEX,
      buffer: { type: 'read-only-storage' },
    })),
    [
      ...Array.from({ length: SLOTS }, (_, binding) => ({
        binding,
        visibility: FRAGMENT,
        texture: {},
      })),
      { binding: SLOTS, visibility: FRAGMENT, sampler: {} },
    ],
  ],
};

const VARIANTS = [0, 1].map((manyTextures) =>
  [0, 1].map((converts) => ({ manyTextures, converts })),
);

/** The shader leaves out choosing a texture and converting colour when a draw needs neither. */
export function spriteConstants(manyTextures: boolean, converts: boolean): Record<string, number> {
  return VARIANTS[Number(manyTextures)][Number(converts)];
}
