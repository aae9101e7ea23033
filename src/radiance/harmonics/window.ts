import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { orderOf, outputOf } from './order.js';

/** The options of `shWindow`. */
export interface ShWindowOptions {
  /** The band at which nothing is left. The order if left out; more is gentler. */
  readonly width?: number;
}

const OPTIONS = ['width'];
const DEFAULTS: ShWindowOptions = {};

/**
 * Fades the higher bands with a Hann window. That blurs a small, bright light a little, and takes
 * away most of the rings around it. The total light stays. `out` may be `coefficients`.
 *
 * @example
 * const sky = shWindow(shFromPanorama(sunset, { order: 4 }));
 */
export function shWindow(
  coefficients: ArrayLike<number>,
  options = DEFAULTS,
  out?: Float32Array,
): Float32Array {
  checkOptionNames('shWindow', options, OPTIONS);
  const order = orderOf(coefficients);
  const width = options.width ?? order;
  if (!(width > 0)) throw invalidArgument('The width of shWindow', 'above 0', options.width);
  const faded = outputOf('shWindow', coefficients.length, out);
  for (let band = 0; band < order; band++) {
    const gain = (1 + Math.cos(Math.PI * Math.min(band / width, 1))) / 2;
    for (let start = 0; start < faded.length; start += order * order) {
      const end = start + (band + 1) * (band + 1);
      for (let at = start + band * band; at < end; at++) faded[at] = coefficients[at] * gain;
    }
  }
  return faded;
}
