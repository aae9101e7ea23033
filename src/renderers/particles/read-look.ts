import { samplerState } from '../../effects/common-states.js';
import type { SamplerName } from '../../interfaces/render-state.js';
import type { ParameterValues } from '../../interfaces/shader-effect.js';
import { rgb } from '../../math/color.js';
import { COLOR, FINITE, NOT_NEGATIVE, obeys, SHARE, wholeBetween, type Fields } from './fields.js';
import { readFrames } from './read-frames.js';
import { GRADIENT_FIELDS, readStops } from './read-stops.js';
import type { ParticleSpace } from './spaces.js';

export const LOOK_FIELDS = [
  ...['size', 'rotation', 'spin', 'color', 'alpha', 'intensity', ...GRADIENT_FIELDS],
  ...['texture', 'sheet', 'randomFrame', 'sampler', 'stretch', 'blend', 'depth', 'layers'],
];

export interface Look {
  /** For the billboards' material. */
  readonly values: ParameterValues;
  /** For the table. */
  readonly stops: readonly number[];
  readonly colors: readonly number[];
  readonly frames: readonly number[];
  readonly sampler: SamplerName | undefined;
  readonly depth: number;
  readonly layers: number;
}

export function readLook(fields: Fields, space: ParticleSpace): Look {
  const { texture, words } = readFrames(fields);
  const sampler = fields.get('sampler') as SamplerName | undefined;
  if (sampler !== undefined) samplerState(sampler);
  const blend = fields.choice('blend', ['alphaBlend', 'additive'], 'alphaBlend');
  return {
    values: {
      size: fields.range('size', NOT_NEGATIVE, space.size),
      rotation: fields.range('rotation', FINITE, 0),
      spin: fields.range('spin', FINITE, 0),
      alpha: fields.number('alpha', SHARE, 1),
      intensity: fields.number('intensity', NOT_NEGATIVE, 1),
      stretch: fields.number('stretch', NOT_NEGATIVE, 0),
      randomFrame: Number(fields.flag('randomFrame')),
      hides: blend === 'additive' ? 0 : 1,
      texture,
      textureSampler: sampler ?? 'linearClamp',
    },
    stops: readStops(fields),
    colors: readColors(fields),
    frames: words,
    sampler,
    depth: fields.number('depth', FINITE, 0),
    layers: fields.number('layers', wholeBetween(-(2 ** 31), 2 ** 32 - 1), 1),
  };
}

function readColors(fields: Fields): number[] {
  const colors = [fields.get('color') ?? 0xffffff].flat();
  // Three fractions are a colour of another kind, which would pass for a choice of three blacks.
  const isTriple = colors.length === 3 && colors.every((color) => obeys(color, SHARE));
  if (colors.length > 0 && !isTriple && colors.every((color) => obeys(color, COLOR))) {
    return colors.flatMap((color) => rgb(color));
  }
  return fields.fail('color', `${COLOR.text}, or a list of them`);
}
