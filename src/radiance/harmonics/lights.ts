import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { ShLight } from '../transfer.js';
import { checkOrder, MAX_ORDER, outputOf } from './order.js';
import { addZonal, axis, checkTriple, gains, setAxis, setUnitAxis } from './zonal.js';

/** What every analytic light takes. */
export interface ShLightOptions {
  /** From 2 to 6. */
  readonly order: number;
  /** Linear red, green and blue. White if left out. */
  readonly color?: ArrayLike<number>;
  /** Multiplies the colour. 1 if left out. */
  readonly intensity?: number;
}

/** The options of `shDirectionalLight`. */
export interface ShDirectionalLightOptions extends ShLightOptions {
  /** Towards the light. It is used as it is, as in D3DX, so give it a length of 1. */
  readonly direction: ArrayLike<number>;
}

/** The options of `shConeLight`. */
export interface ShConeLightOptions extends ShLightOptions {
  /** Towards the light. */
  readonly direction: ArrayLike<number>;
  /** From the axis to the edge, in radians from 0 to π. */
  readonly angle: number;
}

/** The options of `shSphereLight`. */
export interface ShSphereLightOptions extends ShLightOptions {
  /** Of its centre, from what it lights. */
  readonly position: ArrayLike<number>;
  readonly radius: number;
}

/** The options of `shHemisphereLight`. */
export interface ShHemisphereLightOptions extends Omit<ShLightOptions, 'color'> {
  /** Towards the top. +Y if left out. */
  readonly direction?: ArrayLike<number>;
  /** Linear red, green and blue. White above and black below if left out. */
  readonly top?: ArrayLike<number>;
  readonly bottom?: ArrayLike<number>;
}

const DIRECTIONAL = ['order', 'direction', 'color', 'intensity'];
const CONE = ['order', 'direction', 'angle', 'color', 'intensity'];
const SPHERE = ['order', 'position', 'radius', 'color', 'intensity'];
const HEMISPHERE = ['order', 'direction', 'top', 'bottom', 'intensity'];
const WHITE = [1, 1, 1];
const BLACK = [0, 0, 0];
const UP = [0, 1, 0];
/** By order, how much of a cosine's peak its bands keep. */
const COSINE_PEAKS = [0, 0, 3 / 4, 17 / 16, 17 / 16, 31 / 32, 31 / 32];

/** The cosine of a cap's angle, and a factor for its gains. */
const cap = /* @__PURE__ */ new Float64Array(2);
/** Each light reads its own: where options of several shapes meet, V8 boxes a fraction. */
const intensity = /* @__PURE__ */ new Float64Array(1);

/**
 * Light from one direction. A white surface that faces it sends out its colour times its intensity.
 *
 * @example
 * const sun = shDirectionalLight({ order: 4, direction: [0, 0.6, 0.8], intensity: 2 });
 */
export function shDirectionalLight(options: ShDirectionalLightOptions, out?: ShLight): ShLight {
  const light = begin('shDirectionalLight', options, DIRECTIONAL, out);
  intensity[0] = options.intensity ?? 1;
  setAxis('The direction of shDirectionalLight', options.direction);
  const gain = Math.PI / COSINE_PEAKS[options.order];
  for (let band = 0; band < MAX_ORDER; band++) gains[band] = gain;
  return finish(options, options.color ?? WHITE, light);
}

/**
 * Even light from a cone of directions. Whatever the angle, a white surface that faces it sends out
 * its colour times its intensity, but for what the missing bands would add.
 */
export function shConeLight(options: ShConeLightOptions, out?: ShLight): ShLight {
  const light = begin('shConeLight', options, CONE, out);
  intensity[0] = options.intensity ?? 1;
  setUnitAxis('The direction of shConeLight', options.direction);
  const { angle } = options;
  if (!(angle >= 0 && angle <= Math.PI)) {
    throw invalidArgument('The angle of shConeLight', 'from 0 to π radians', options.angle);
  }
  const cosine = Math.cos(angle);
  cap[0] = cosine;
  // What is below the surface's horizon does not light it.
  cap[1] = cosine > 0 ? 1 / (1 + cosine) : 1 - cosine;
  setCapGains();
  return finish(options, options.color ?? WHITE, light);
}

/**
 * A glowing ball, whose surface has its colour times its intensity, so its light falls with the
 * square of the distance. From inside, it fills the half of the sky that is towards its centre.
 */
export function shSphereLight(options: ShSphereLightOptions, out?: ShLight): ShLight {
  const light = begin('shSphereLight', options, SPHERE, out);
  intensity[0] = options.intensity ?? 1;
  setAxis('The position of shSphereLight', options.position);
  const { radius } = options;
  if (!(radius > 0 && radius < Infinity)) {
    throw invalidArgument('The radius of shSphereLight', 'above 0', options.radius);
  }
  const distance = Math.sqrt(axis[0] * axis[0] + axis[1] * axis[1] + axis[2] * axis[2]);
  if (distance > 0) for (let part = 0; part < 3; part++) axis[part] /= distance;
  const sine = Math.min(radius / distance, 1);
  cap[0] = Math.sqrt(1 - sine * sine);
  cap[1] = (sine * sine) / (1 + cap[0]);
  setCapGains();
  return finish(options, options.color ?? WHITE, light);
}

/** A sky that is `top` along the direction and `bottom` against it, and blends by the cosine. */
export function shHemisphereLight(options: ShHemisphereLightOptions, out?: ShLight): ShLight {
  const light = begin('shHemisphereLight', options, HEMISPHERE, out);
  intensity[0] = options.intensity ?? 1;
  setUnitAxis('The direction of shHemisphereLight', options.direction ?? UP);
  const bottom = options.bottom ?? BLACK;
  checkTriple("A light's colour", bottom);
  gains.fill(0);
  gains[0] = 2 * Math.PI;
  gains[1] = (2 * Math.PI) / 3;
  finish(options, options.top ?? WHITE, light);
  gains[1] = -gains[1];
  addZonal(options.order, bottom, light);
  return light;
}

function begin(owner: string, options: ShLightOptions, names: string[], out?: ShLight): ShLight {
  checkOptionNames(owner, options, names);
  checkOrder(options.order);
  return outputOf(owner, 3 * options.order * options.order, out);
}

function finish(options: ShLightOptions, color: ArrayLike<number>, light: ShLight): ShLight {
  checkTriple("A light's colour", color);
  if (!Number.isFinite(intensity[0])) {
    throw invalidArgument("A light's intensity", 'a finite number', options.intensity);
  }
  for (let band = 0; band < MAX_ORDER; band++) gains[band] *= intensity[0];
  addZonal(options.order, color, light.fill(0));
  return light;
}

/**
 * The integral of each Legendre polynomial over the cap, divided by 1 − cos and times the factor.
 * That integral is (1 − cos²) P′(cos) / l(l + 1), so a narrow cap loses no precision.
 */
function setCapGains(): void {
  const cosine = cap[0];
  gains[0] = 2 * Math.PI * cap[1];
  for (let band = 1, before = 0, slope = 1; band < MAX_ORDER; band++) {
    gains[band] = (gains[0] * (1 + cosine) * slope) / (band * (band + 1));
    const next = ((2 * band + 1) * cosine * slope - (band + 1) * before) / band;
    before = slope;
    slope = next;
  }
}
