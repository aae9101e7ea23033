import { invalidArgument, MortiseError } from '../../errors/mortise-error.js';
import type { StreamStage } from '../../hlsl/compiled-effect.js';
import type { Material, MaterialPass } from '../../interfaces/material.js';

export type StagePass = MaterialPass & { readonly stream: StreamStage };

export function hasStage(pass: MaterialPass | undefined): pass is StagePass {
  return pass?.stream !== undefined;
}

/** The pass of that index, or the first that has a stage. */
export function stagePass({ passes, effect, technique }: Material, index?: number): StagePass {
  const pass = index === undefined ? passes.find(hasStage) : passes[index];
  if (hasStage(pass)) return pass;
  const title = `technique "${technique}" of effect "${effect.name}"`;
  if (index !== undefined) {
    throw invalidArgument(`The pass of ${title}`, 'the index of one with a stage', index);
  }
  const advice = 'Choose one with a stream or a geometry shader.';
  throw new MortiseError('invalid-argument', `The ${title} has no stage. ${advice}`);
}
