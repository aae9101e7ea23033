import {
  bind,
  Clock,
  contribute,
  defineModule,
  Device,
  EffectDescriptions,
  Effects,
  RenderPasses,
  Surface,
  Systems,
} from 'mortise';
import { rippleEffect } from './ripple-effect.js';
import { RipplePass } from './ripple-pass.js';
import { RipplePool } from './ripple-pool.js';
import { RippleSystem } from './ripple-system.js';
import { Ripples } from './ripples.js';

export { Ripples, type Ripple, type RippleOptions } from './ripples.js';

/**
 * Ripples of light, drawn just below a scene's sprites.
 *
 * @example
 * defineModule({ name: 'pond', needs: [ripples], bindings: [bind(Rain).toClass(Rain, [Ripples])] });
 */
export const ripples = defineModule({
  name: 'ripples',
  bindings: [
    bind(RipplePool).toClass(RipplePool),
    bind(Ripples).toAlias(RipplePool),
    contribute(Systems).toClass(RippleSystem, [Clock, RipplePool]),
    contribute(EffectDescriptions).toValue(rippleEffect),
    contribute(RenderPasses).toClass(RipplePass, [Device, Effects, Surface, Ripples]),
  ],
});
