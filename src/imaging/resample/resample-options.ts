import { checkWhole } from '../../errors/check-whole.js';
import { invalidArgument, unknownName } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import { decodeBlocks } from '../blocks/decode-blocks.js';
import type { Texels } from '../picture.js';
import type { Rounding } from '../round-row.js';
import { formatOf } from '../texel-formats.js';
import type { TextureData } from '../texture-data.js';
import { FILTERS, type ResampleFilter } from './filter-taps.js';

/** What `generateMips` and `resize` share. */
export interface ResampleOptions {
  /** `box` by default. */
  readonly filter?: ResampleFilter;
  /** What lies beyond the left and right edges. `'wrap'` by default; a cube's faces always mirror. */
  readonly edgeU?: 'wrap' | 'mirror';
  /** The same for the top and bottom. */
  readonly edgeV?: 'wrap' | 'mirror';
  /** The same for a volume's first and last slices. */
  readonly edgeW?: 'wrap' | 'mirror';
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
  /** On U, V and W. */
  readonly mirror: readonly boolean[];
  readonly sourceLevel: number;
  readonly srgb: boolean;
  readonly premultiplied: boolean;
  /** Whether colour is weighed by alpha. */
  readonly weighed: boolean;
  readonly alphaCutoff: number | undefined;
}

const RESAMPLE_OPTIONS = [
  ...['filter', 'edgeU', 'edgeV', 'edgeW', 'dither'],
  ...['sourceLevel', 'srgb', 'data', 'alphaCutoff'],
];
const EDGES = ['wrap', 'mirror'];

/** Gives the settings, and the levels down to the source level in a plain format. */
export function prepare(
  owner: string,
  texture: TextureData,
  options: ResampleOptions,
  ownOptions: readonly string[],
): { settings: Settings; levels: readonly Texels[] } {
  checkOptionNames(owner, options, [...ownOptions, ...RESAMPLE_OPTIONS]);
  const { filter = 'box', dither = false, sourceLevel = 0, srgb = texture.srgb } = options;
  const { edgeU = 'wrap', edgeV = 'wrap', edgeW = 'wrap' } = options;
  const { data = false, alphaCutoff } = options;
  if (!Object.hasOwn(FILTERS, filter)) throw unknownName('filter', filter, Object.keys(FILTERS));
  const mirror = [edgeU, edgeV, edgeW].map((edge) => {
    if (!EDGES.includes(edge)) throw unknownName('edge rule', edge, EDGES);
    // Beyond a face's edge lies another face, which is more like that edge than the far one is.
    return edge === 'mirror' || texture.dimension === 'cube';
  });
  for (const [name, value] of Object.entries<unknown>({ dither, srgb, data })) {
    if (typeof value === 'boolean') continue;
    throw invalidArgument(`The ${name} option of ${owner}`, 'true or false', value);
  }
  checkWhole(`The sourceLevel of ${owner}`, sourceLevel, 0, texture.levels.length - 1);
  if (alphaCutoff !== undefined && !(alphaCutoff > 0 && alphaCutoff <= 1)) {
    throw invalidArgument(`The alphaCutoff of ${owner}`, 'above 0 and at most 1', alphaCutoff);
  }

  const { levels } = decodeBlocks({ ...texture, levels: texture.levels.slice(0, sourceLevel + 1) });
  const { premultiplied } = texture;
  const settings: Settings = {
    ...{ filter, mirror, dither, sourceLevel, srgb, premultiplied, alphaCutoff },
    format: formatOf(levels[0]),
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
