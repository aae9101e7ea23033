import { TEXTURE_FUNCTIONS } from '../textures/functions.js';
import { unsupported } from '../unsupported.js';
import { ARITHMETIC } from './arithmetic.js';
import { BITS } from './bits.js';
import { HALVES } from './halves.js';
import type { Intrinsic } from './intrinsic.js';
import { MATRICES } from './matrices.js';
import { noise } from './noise.js';
import { PIXELS } from './pixels.js';
import { SPLITTING } from './splitting.js';
import { VECTORS } from './vectors.js';

const lacking: Intrinsic = ({ name, place }) =>
  unsupported(place, `WebGPU has nothing like ${name}`);

export const INTRINSICS: ReadonlyMap<string, Intrinsic> = new Map(
  Object.entries({
    ...ARITHMETIC,
    ...SPLITTING,
    ...BITS,
    ...HALVES,
    ...VECTORS,
    ...MATRICES,
    ...PIXELS,
    ...TEXTURE_FUNCTIONS,
    noise,
    GetRenderTargetSampleCount: lacking,
    GetRenderTargetSamplePosition: lacking,
    abort: lacking,
    errorf: lacking,
    printf: lacking,
  }),
);
