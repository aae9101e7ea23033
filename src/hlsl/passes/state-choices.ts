import type { Choices } from './state-reader.js';

/** Numbers the meanings from `first`, as Direct3D's enumerations do. */
function numbered<Meaning>(first: number, meanings: Record<string, Meaning>): Choices<Meaning> {
  return Object.fromEntries(
    Object.entries(meanings).map(([name, meaning], at) => [name, [first + at, meaning]]),
  );
}

export const COMPARISONS = numbered<GPUCompareFunction>(1, {
  never: 'never',
  less: 'less',
  equal: 'equal',
  lessequal: 'less-equal',
  greater: 'greater',
  notequal: 'not-equal',
  greaterequal: 'greater-equal',
  always: 'always',
});

/** What stands between the two sides in WGSL. `never` and `always` have none. */
export const OPERATORS: Partial<Record<GPUCompareFunction, string>> = {
  less: '<',
  equal: '==',
  'less-equal': '<=',
  greater: '>',
  'not-equal': '!=',
  'greater-equal': '>=',
};

/** `both…` sets the source's factor, and the destination's to its opposite. */
export type BlendFactor = GPUBlendFactor | 'both' | 'both-inverse' | 'second-color';

export const BLEND_FACTORS = numbered<BlendFactor>(1, {
  zero: 'zero',
  one: 'one',
  srccolor: 'src',
  invsrccolor: 'one-minus-src',
  srcalpha: 'src-alpha',
  invsrcalpha: 'one-minus-src-alpha',
  destalpha: 'dst-alpha',
  invdestalpha: 'one-minus-dst-alpha',
  destcolor: 'dst',
  invdestcolor: 'one-minus-dst',
  srcalphasat: 'src-alpha-saturated',
  bothsrcalpha: 'both',
  bothinvsrcalpha: 'both-inverse',
  blendfactor: 'constant',
  invblendfactor: 'one-minus-constant',
  src1color: 'second-color',
  invsrc1color: 'second-color',
  src1alpha: 'second-color',
  invsrc1alpha: 'second-color',
});

export const BLEND_OPERATIONS = numbered<GPUBlendOperation>(1, {
  add: 'add',
  subtract: 'subtract',
  revsubtract: 'reverse-subtract',
  min: 'min',
  max: 'max',
});

export const STENCIL_OPERATIONS = numbered<GPUStencilOperation>(1, {
  keep: 'keep',
  zero: 'zero',
  replace: 'replace',
  incrsat: 'increment-clamp',
  decrsat: 'decrement-clamp',
  invert: 'invert',
  incr: 'increment-wrap',
  decr: 'decrement-wrap',
});

/** Which side is dropped. In Direct3D 9 front faces are clockwise, so `CCW` drops the back. */
export const CULL_MODES: Choices<GPUCullMode> = {
  ...numbered<GPUCullMode>(1, { none: 'none', cw: 'front', ccw: 'back' }),
  ...numbered<GPUCullMode>(2, { front: 'front', back: 'back' }),
};

export const FILL_MODES = numbered(1, { point: 'point', wireframe: 'wireframe', solid: 'solid' });

export const CHANNELS: Choices<undefined> = Object.fromEntries(
  Object.entries({ none: 0, red: 1, green: 2, blue: 4, alpha: 8, all: 15 }).map(([name, bits]) => [
    name,
    [bits, undefined],
  ]),
);

export type AddressMode = GPUAddressMode | 'border' | 'mirror-once';

export const ADDRESS_MODES = numbered<AddressMode>(1, {
  wrap: 'repeat',
  mirror: 'mirror-repeat',
  clamp: 'clamp-to-edge',
  border: 'border',
  mirroronce: 'mirror-once',
});

export const FILTERS = numbered(0, {
  none: 'none',
  point: 'nearest',
  linear: 'linear',
  anisotropic: 'anisotropic',
} as const);
