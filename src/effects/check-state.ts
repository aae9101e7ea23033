import { invalidArgument, unknownName } from '../errors/mortise-error.js';
import type { RenderState } from '../interfaces/render-state.js';
import { blendState, cullMode, depthState } from './common-states.js';

const KEYS = [
  'blend',
  'depth',
  'cull',
  'frontFace',
  'writeMask',
  'stencilReference',
  'blendConstant',
  'constants',
];

/** Throws for a wrong name now, rather than at the first draw. */
export function checkState(state: RenderState): RenderState {
  const stray = Object.keys(state).find((key) => !KEYS.includes(key));
  if (stray) throw unknownName('render state', stray, KEYS);
  blendState(state.blend ?? 'opaque');
  depthState(state.depth ?? 'none');
  cullMode(state.cull ?? 'none');
  const { writeMask = 0, stencilReference = 0, blendConstant = [0, 0, 0, 0] } = state;
  if (stencilReference !== (stencilReference & 255)) {
    throw invalidArgument('A stencilReference', 'a whole number from 0 to 255', stencilReference);
  }
  if (blendConstant.length !== 4 || !blendConstant.every(Number.isFinite)) {
    throw invalidArgument('A blendConstant', 'four numbers', blendConstant);
  }
  if (writeMask !== (writeMask & 15)) {
    throw invalidArgument('A writeMask', 'a whole number from 0 to 15', writeMask);
  }
  return state;
}

export function isBlended({ blend = 'opaque' }: RenderState): boolean {
  return blend !== 'opaque';
}
