import { MortiseError } from '../../errors/mortise-error.js';
import type { Effects } from '../../interfaces/effects.js';
import { token } from '../../wiring/token.js';
import type { BatchState } from './batch-state.js';

/** Chooses a batch's pipeline. `spriteEffects` wraps it, so that plain games load no materials. */
export interface SpriteShading {
  /** Readies `pass` for the effect's pass of that index, or returns false if there is none. */
  apply(pass: GPURenderPassEncoder, state: BatchState, index: number): boolean;
}

export const SpriteShading = token<SpriteShading>('SpriteShading');

export function plainShading(effects: Effects): SpriteShading {
  return {
    apply(pass, state, index) {
      if (state.effect) {
        throw new MortiseError('batch-state', 'An effect needs the spriteEffects module.');
      }
      if (index === 0) {
        pass.setPipeline(effects.get(state.shader.name).pipeline(state.target, state));
      }
      return index === 0;
    },
  };
}
