import { invalidArgument } from '../errors/mortise-error.js';
import type { Rgb } from '../interfaces/effect-capabilities.js';
import { assignOptions } from '../errors/options.js';

/** Scene lights shine on `PbrEffect` and on effects that call `shade`, in glTF's units. */
abstract class Light {
  enabled = true;
  /** In linear light. */
  color: Rgb = [1, 1, 1];
  /** Lux for a directional light, and otherwise candela. π lux shows white as white. */
  intensity = 1;
}

/**
 * A component that shines along its entity's −Z, everywhere alike.
 *
 * @example
 * sun.add(new DirectionalLight({ intensity: 3, castsShadows: true }));
 * aimAt(sun, [-1, -2, -1]);
 */
export class DirectionalLight extends Light {
  castsShadows = false;

  constructor(options: Partial<DirectionalLight> = {}) {
    super();
    assignOptions('DirectionalLight', this, options);
    checkLight(this);
  }
}

/** A component that shines every way from its entity. It casts no shadows. */
export class PointLight extends Light {
  /** Where the light has faded to nothing. It may be `Infinity`, but then every pixel pays for it. */
  range = 10;

  constructor(options: Partial<PointLight> = {}) {
    super();
    assignOptions('PointLight', this, options);
    checkLight(this);
  }
}

/** A component that shines in a cone along its entity's −Z. */
export class SpotLight extends Light {
  range = 10;
  /** From the axis, in radians: where the light starts to fade, and where it is gone. */
  innerAngle = 0;
  outerAngle = Math.PI / 4;
  castsShadows = false;

  constructor(options: Partial<SpotLight> = {}) {
    super();
    assignOptions('SpotLight', this, options);
    checkLight(this);
    const { innerAngle, outerAngle } = this;
    if (!(innerAngle >= 0 && innerAngle <= outerAngle && outerAngle > 0 && outerAngle < 1.571)) {
      const rule = 'radians from the axis, with 0 ≤ innerAngle ≤ outerAngle ≤ π/2';
      throw invalidArgument("A SpotLight's angles", rule, `${innerAngle} and ${outerAngle}`);
    }
  }
}

export function checkLight({ color, intensity, range = 1 }: Light & { range?: number }): void {
  if ((color as Rgb | null)?.length !== 3 || !Array.from(color).every(Number.isFinite)) {
    throw invalidArgument("A light's color", 'three numbers, as linearRgb(0xffeedd) gives', color);
  }
  if (!(intensity >= 0 && intensity < Infinity)) {
    throw invalidArgument("A light's intensity", 'finite, and 0 or more', intensity);
  }
  if (!(range > 0)) throw invalidArgument("A light's range", 'above 0', range);
}
