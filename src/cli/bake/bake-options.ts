import type { BakeOptions } from '../../formats/baking/bake-options.js';
import { UsageError, type Arguments, type Command } from '../command.js';
import { choiceOption, textOption, wholeOption, wrongValue } from '../option-values.js';

type Options = Arguments['options'];

const LONGEST_SIDE = 16_384;

export const bakeOptions: Command['options'] = {
  order: { value: 'N', help: 'From 2 to 6. Higher gives sharper shadows (default: 4)' },
  bounces: { value: 'N', help: 'How often light may bounce (default: 0)' },
  'no-shadows': { help: 'Let nothing block or bounce light' },
  albedo: {
    value: 'R,G,B',
    help: "Bounce light with this, or one grey, from 0 to 1 (default: the materials')",
  },
  rays: { value: 'N', help: 'For each sample, 1 to 65536 (default: 1024)' },
  seed: { value: 'N', help: 'Chooses the rays and the first clusters (default: 0)' },
  threads: { value: 'N', help: 'Workers to start, or 0 for none (default: up to one a core)' },
  texels: {
    value: 'WxH',
    help: 'Bake a texture of this size for each part, in place of its vertices',
  },
  uv: { value: 'N', help: 'The UV set of --texels, 0 or 1 (default: 0)' },
  clusters: { value: 'N', help: 'The most in each part (default: to suit its samples)' },
  components: {
    value: 'N',
    help: 'Weights for each sample (default: enough for an error of 2% to 5%)',
  },
  quality: { value: 'MODE', help: 'Of compression: fast or high (default: high)' },
};

export function readBakeOptions(options: Options): BakeOptions {
  const bounces = wholeOption(options, 'bounces', 0);
  const shadows = !options['no-shadows'];
  if (bounces && !shadows) {
    throw new UsageError('--bounces and --no-shadows cannot be used together.');
  }
  return {
    ...{ bounces, shadows },
    order: wholeOption(options, 'order', 2, 6),
    albedo: readAlbedo(options),
    rays: wholeOption(options, 'rays', 1, 65_536),
    seed: wholeOption(options, 'seed', 0, 2 ** 32 - 1),
    workers: wholeOption(options, 'threads', 0, 256),
    texels: readTexels(options),
    clusters: wholeOption(options, 'clusters', 1, 65_536),
    components: wholeOption(options, 'components', 0),
    quality: choiceOption(options, 'quality', ['fast', 'high']),
  };
}

function readAlbedo(options: Options): BakeOptions['albedo'] {
  const text = textOption(options, 'albedo');
  if (text === undefined) return undefined;
  const shares = text.split(',').map((word) => (word.trim() ? Number(word) : NaN));
  const [red, green = red, blue = red] = shares;
  if ([1, 3].includes(shares.length) && shares.every((share) => share >= 0 && share <= 1)) {
    return [red, green, blue];
  }
  throw wrongValue('albedo', 'one number from 0 to 1, or three, as in 0.8,0.5,0.2', text);
}

function readTexels(options: Options): BakeOptions['texels'] {
  const text = textOption(options, 'texels');
  const uv = wholeOption(options, 'uv', 0, 1);
  if (text === undefined) {
    if (uv !== undefined) throw new UsageError('--uv needs --texels.');
    return undefined;
  }
  const [width = 0, height = width] = /^\d+(x\d+)?$/i.test(text)
    ? text.split(/x/i).map(Number)
    : [];
  if ([width, height].every((side) => side >= 1 && side <= LONGEST_SIDE)) {
    return { width, height, uvSet: uv ? 1 : 0 };
  }
  throw wrongValue('texels', `WxH or W, each from 1 to ${LONGEST_SIDE}`, text);
}
