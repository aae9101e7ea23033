import { srgbToLinear } from '../../math/srgb.js';
import type { ModelLight } from '../model/model.js';
import { childOf, type XmlElement } from '../xml/xml-element.js';
import { nameOf, type ColladaFile } from './collada-file.js';
import { childNumber, readNumbers } from './read-numbers.js';
import { triple } from './steady-transforms.js';
import { RADIANS_PER_DEGREE } from './transform-steps.js';

const TYPES = ['directional', 'point', 'spot'] as const;

/** Mortise's lamps fade with the square of the distance, so they match the file's at one metre. */
export function readLight(
  file: ColladaFile,
  light: XmlElement,
  metres: number,
): ModelLight | undefined {
  const technique = childOf(light, 'technique_common');
  const type = TYPES.find((name) => childOf(technique, name));
  if (!type) {
    file.warn(light, 'is not a directional, point or spot light, and is left out.');
    return undefined;
  }
  const settings = childOf(technique, type);
  const setting = (name: string) => childNumber(file, settings, name);
  const written = childOf(settings, 'color');
  const [r = 1, g = r, b = g] = written ? readNumbers(file, written) : [];
  const peak = Math.max(r, g, b, 0);
  const fading =
    (setting('constant_attenuation') ?? 1) +
    (setting('linear_attenuation') ?? 0) / metres +
    (setting('quadratic_attenuation') ?? 0) / metres ** 2;
  const common = {
    name: nameOf(light),
    color: triple((at) => srgbToLinear(Math.max([r, g, b][at], 0) / (peak || 1))),
    // A light of 1 shows a surface in its own colour, which takes π lux.
    intensity: (Math.PI * peak) / (fading > 0 ? fading : 1),
    range: Infinity,
  };
  if (type !== 'spot') return { ...common, type };
  const cone = Math.min(Math.max(setting('falloff_angle') ?? 180, 0.1), 180);
  const outerAngle = (cone * RADIANS_PER_DEGREE) / 2;
  // The light goes as cos^exponent. It starts to fade where that has lost a tenth.
  const fadesAt = Math.acos(0.9 ** (1 / Math.max(setting('falloff_exponent') ?? 0, 0)));
  return { ...common, type, outerAngle, innerAngle: Math.min(fadesAt, 0.9 * outerAngle) };
}
