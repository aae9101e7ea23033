import { zeroValue } from '../code/constants.js';
import { applyToEach } from '../language/componentwise.js';
import { binary } from '../language/operators.js';
import { rowsOf } from '../language/parts.js';
import { FLOAT, VOID } from '../types/types.js';
import { numerics, unified, type Intrinsic, type Intrinsics } from './intrinsic.js';

/** HLSL lets a pixel shader take derivatives in a branch, which WGSL does only when told to. */
export const ANY_FLOW = '@diagnostic(off, derivative_uniformity)';

function derivative(builtIn: string): Intrinsic {
  return (call) => {
    const { context, name, place } = call;
    context.body.pixelOnly ??= { what: name, place };
    const write = ([x]: string[], type: string): string => {
      const wrapper = `hlsl_${builtIn}_${type}`;
      context.unit.code.define(
        wrapper,
        `${ANY_FLOW} fn ${wrapper}(x: ${type}) -> ${type} { return ${builtIn}(x); }`,
      );
      return `${wrapper}(${x})`;
    };
    return applyToEach(context.body, { write, fold: () => 0 }, unified(call, 1));
  };
}

/** What only a pixel shader can do. */
export const PIXELS: Intrinsics = {
  ddx: derivative('dpdx'),
  ddy: derivative('dpdy'),
  ddx_coarse: derivative('dpdxCoarse'),
  ddy_coarse: derivative('dpdyCoarse'),
  ddx_fine: derivative('dpdxFine'),
  ddy_fine: derivative('dpdyFine'),
  fwidth: derivative('fwidth'),

  clip(call) {
    const { context, name, place } = call;
    const { body } = context;
    body.pixelOnly ??= { what: name, place };
    body.hasEffects = true;
    const below = binary(context, '<', [numerics(call, 1)[0], zeroValue(FLOAT)], place);
    for (const row of rowsOf(body, below)) body.emit(`if any(${row.code}) { discard; }`);
    return { type: VOID, code: '' };
  },
};
