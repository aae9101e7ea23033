import { fail } from '../diagnostics.js';
import { ADDRESS_MODES, COMPARISONS, FILTERS } from '../passes/state-choices.js';
import { plainName, type StateReader } from '../passes/state-reader.js';
import type { SamplerState } from './resource.js';

type Filter = 'none' | 'nearest' | 'linear' | 'anisotropic';

const IGNORED = /^(srgbtexture|elementindex|dmapoffset)$/i;

/** What is left out is linear, and wraps as in XNA, or is clamped as in Direct3D 10. */
export function samplerState(states: StateReader, isDirect3d10: boolean): SamplerState {
  const [min, mag, mip] = filtersOf(states);
  const modes = ['U', 'V', 'W'].map((axis) => states.choice(`Address${axis}`, ADDRESS_MODES));
  const [addressModeU, addressModeV, addressModeW] = modes.map(
    (mode = isDirect3d10 ? 'clamp-to-edge' : 'repeat') =>
      mode === 'border' || mode === 'mirror-once' ? 'clamp-to-edge' : mode,
  );
  const [minFilter, magFilter, mipmapFilter] = [min, mag, mip].map((filter): GPUFilterMode =>
    filter === 'none' || filter === 'nearest' ? 'nearest' : 'linear',
  );
  const most = states.number('MaxAnisotropy') ?? 16;
  const allLinear = ![minFilter, magFilter, mipmapFilter].includes('nearest');
  const lodMinClamp = Math.max(states.number('MinLOD') ?? states.number('MaxMipLevel') ?? 0, 0);
  const lodMaxClamp = Math.min(states.number('MaxLOD') ?? 32, mip === 'none' ? 0.25 : 32);
  const borderColor = colorOf(states.numbers('BorderColor') ?? [0]);
  const comparison = states.choice('ComparisonFunc', COMPARISONS);
  const lodBias = states.number('MipLODBias') ?? states.number('MipMapLODBias');

  for (const { name, place } of states.unread()) {
    if (!IGNORED.test(name)) fail(place, `a sampler has no state "${name}"`);
  }
  return {
    descriptor: {
      ...{ minFilter, magFilter, mipmapFilter, addressModeU, addressModeV, addressModeW },
      lodMinClamp,
      lodMaxClamp: Math.max(lodMinClamp, lodMaxClamp),
      maxAnisotropy: allLinear && [min, mag].includes('anisotropic') ? Math.max(most, 1) : 1,
    },
    modes,
    borderColor,
    comparison,
    lodBias: Number.isFinite(lodBias) ? lodBias : undefined,
  };
}

/** For minifying, for magnifying, and between levels. */
function filtersOf(states: StateReader): Filter[] {
  const filter = states.get('Filter')?.value;
  let all: Filter[] = ['linear', 'linear', 'linear'];
  if (filter) {
    const name = filter.kind === 'name' ? plainName(filter.name).replace(/^comparison/, '') : '';
    // Each of MIN, MAG and MIP takes the next filter that is named.
    const named = ['min', 'mag', 'mip'].map(
      (part) => new RegExp(`(?:^|${part}.*?)(point|linear|anisotropic)`).exec(name)?.[1],
    );
    all = named.map((one) =>
      one
        ? FILTERS[one][1]
        : fail(filter.place, 'this is not a filter, such as MIN_MAG_MIP_LINEAR'),
    );
  }
  return ['MinFilter', 'MagFilter', 'MipFilter'].map(
    (name, at) => states.choice(name, FILTERS) ?? all[at],
  );
}

/** Four floats, or one number as `0xAARRGGBB`. */
export function colorOf(numbers: readonly number[]): number[] {
  if (numbers.length > 1) return [...numbers, 0, 0].slice(0, 4);
  return [16, 8, 0, 24].map((shift) => ((numbers[0] >>> shift) & 255) / 255);
}
