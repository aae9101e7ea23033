import { invalidArgument, unknownName } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { decodeBlocks } from '../blocks/decode-blocks.js';
import { checkWhole } from '../check-whole.js';
import type { Texels } from '../picture.js';
import type { Rounding } from '../round-row.js';
import { formatOf } from '../texel-formats.js';
import type { TextureData } from '../texture-data.js';
import { FILTERS, type ResampleFilter } from './filter-taps.js';

/** What `generateMips` and `resize` share. */
export interface ResampleOptions {
  /** `box` by default. */
  readonly filter?: ResampleFilter;
  /** Mirrors at the edges of every axis, which otherwise wrap. A cube's faces always mirror. */
  readonly mirror?: boolean;
  /** Overrides `mirror` at the left and right. */
  readonly mirrorU?: boolean;
  /** Overrides `mirror` at the top and bottom. */
  readonly mirrorV?: boolean;
  /** Overrides `mirror` at a volume's first and last slices. */
  readonly mirrorW?: boolean;
  /** Rounds with a 4×4 ordered dither. False by default. */
  readonly dither?: boolean;
  /** The level that is read. 0 by default. */
  readonly sourceLevel?: number;
  /** Filters in linear light, by the true sRGB curve. By default, the texture's own flag. */
  readonly srgb?: boolean;
  /** Treats alpha as a channel like the others, rather than as opacity that weighs the colour. */
  readonly data?: boolean;
  /** Keeps the share of texels whose alpha is at least this, which is above 0 and at most 1. */
  readonly alphaCutoff?: number;
}

/** The options, checked, with their defaults and what the texture adds. */
export interface Settings extends Rounding {
  readonly filter: ResampleFilter;
  readonly mirror: readonly [u: boolean, v: boolean, w: boolean];
  readonly sourceLevel: number;
  readonly srgb: boolean;
  readonly premultiplied: boolean;
  /** Whether colour is weighed by alpha. */
  readonly weighed: boolean;
  readonly alphaCutoff: number | undefined;
}

const RESAMPLE_OPTIONS = [
  ...['filter', 'mirror', 'mirrorU', 'mirrorV', 'mirrorW', 'dither'],
  ...['sourceLevel', 'srgb', 'data', 'alphaCutoff'],
];

/** Gives the settings, and the levels down to the source level in a plain format. */
export function prepare(
  owner: string,
  texture: TextureData,
  options: ResampleOptions,
  ownOptions: readonly string[],
): { settings: Settings; levels: readonly Texels[] } {
  checkOptionNames(owner, options, [...ownOptions, ...RESAMPLE_OPTIONS]);
  const { filter = 'box', dither = false, sourceLevel = 0, srgb = texture.srgb } = options;
  const { mirror = false, mirrorU = mirror, mirrorV = mirror, mirrorW = mirror } = options;
  const { data = false, alphaCutoff } = options;
  if (!Object.hasOwn(FILTERS, filter)) throw unknownName('filter', filter, Object.keys(FILTERS));
  const switches = { mirror, mirrorU, mirrorV, mirrorW, dither, srgb, data };
  for (const [name, value] of Object.entries<unknown>(switches)) {
    if (typeof value === 'boolean') continue;
    throw invalidArgument(`The ${name} option of ${owner}`, 'true or false', value);
  }
  checkWhole(`The sourceLevel of ${owner}`, sourceLevel, 0, texture.levels.length - 1);
  if (alphaCutoff !== undefined && !(alphaCutoff > 0 && alphaCutoff <= 1)) {
    throw invalidArgument(`The alphaCutoff of ${owner}`, 'above 0 and at most 1', alphaCutoff);
  }

  const { levels } = decodeBlocks({ ...texture, levels: texture.levels.slice(0, sourceLevel + 1) });
  const { premultiplied } = texture;
  const cube = texture.dimension === 'cube';
  const settings: Settings = {
    ...{ filter, dither, sourceLevel, srgb, premultiplied, alphaCutoff },
    format: formatOf(levels[0]),
    mirror: [cube || mirrorU, cube || mirrorV, mirrorW],
    weighed: !data && !premultiplied && !hasNegativeAlpha(levels[sourceLevel]),
  };
  return { settings, levels };
}

/** Such an alpha cannot be an opacity. */
function hasNegativeAlpha(data: Texels): boolean {
  if (!(data instanceof Int8Array || data instanceof Float32Array)) return false;
  for (let at = 3; at < data.length; at += 4) if (data[at] < 0) return true;
  return false;
}
