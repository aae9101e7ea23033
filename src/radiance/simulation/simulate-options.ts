import { checkWhole } from '../../errors/check-whole.js';
import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { MeshData } from '../../geometry/mesh-data.js';
import { checkFlags } from '../../imaging/gutters/check-flags.js';
import { checkOrder } from '../harmonics/order.js';
import type { TransferSurface } from './surface.js';

/** The options of `simulateTransfer`. */
export interface SimulateOptions {
  /** From 2 to 6. 4 if left out. */
  readonly order?: number;
  /** How often light may bounce on its way to a sample. 0 if left out. */
  readonly bounces?: number;
  /** With false, nothing blocks or bounces light, and no ray is cast. */
  readonly shadows?: boolean;
  /** For each sample, from 1 to 65,536. 1,024 if left out. */
  readonly rays?: number;
  /** A whole number that chooses the rays. 0 if left out. */
  readonly seed?: number;
  /** They cast shadows and get no transfer. One is black, unless it is given some kind of albedo. */
  readonly blockers?: readonly (MeshData | TransferSurface)[];
  /** Bakes the texels of a texture for each surface, in place of its vertices. */
  readonly texels?: TexelOptions;
  /** How many to start: 0 bakes on the calling thread. If left out, up to one for each core. */
  readonly workers?: number;
  readonly onProgress?: (progress: SimulationProgress) => void;
  /** Aborting rejects the bake with `cancelled`. */
  readonly signal?: AbortSignal;
}

/** Asks for transfer at each texel of a texture, rather than at each vertex. */
export interface TexelOptions {
  readonly width: number;
  readonly height: number;
  /** 0 if left out. */
  readonly uvSet?: 0 | 1;
  /** How far values continue beyond each chart, in texels. 2 if left out. */
  readonly gutter?: number;
}

/** How far `simulateTransfer` has come. */
export interface SimulationProgress {
  /** From 0 to 1. */
  readonly fraction: number;
  /** How many workers have started. 0 if the calling thread does the work. */
  readonly workers: number;
}

/** The options that decide what a sample's rays find. */
export type TraceSettings = Required<
  Pick<SimulateOptions, 'order' | 'bounces' | 'shadows' | 'rays' | 'seed'>
>;

const MOST_RAYS = 65_536;
const MOST_WORKERS = 256;

/** Checks all the options, and fills in the defaults. */
export function readSettings(options: SimulateOptions): TraceSettings {
  checkOptionNames('simulateTransfer', options, [
    ...['order', 'bounces', 'shadows', 'rays', 'seed'],
    ...['blockers', 'texels', 'workers', 'onProgress', 'signal'],
  ]);
  const { order = 4, bounces = 0, shadows = true, rays = 1024, seed = 0 } = options;
  const { blockers = [], texels, workers = 0, onProgress, signal } = options;
  checkOrder(order);
  checkWhole('The number of rays', rays, 1, MOST_RAYS);
  checkWhole('The number of workers', workers, 0, MOST_WORKERS);
  checkWhole('The seed of a bake', seed, 0, 2 ** 32 - 1);
  checkFlags({ shadows });
  checkWhole('The number of bounces', bounces, 0);
  if (!shadows && bounces) {
    throw invalidArgument('Without shadows, the number of bounces', '0', bounces);
  }
  if (!Array.isArray(blockers)) throw invalidArgument('blockers', 'a list', typeof blockers);
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw invalidArgument('onProgress', 'a function', onProgress);
  }
  if (signal !== undefined && !('aborted' in Object(signal))) {
    throw invalidArgument('signal', "an AbortSignal, such as a controller's signal", signal);
  }
  if (texels !== undefined) {
    checkOptionNames('texels', texels, ['width', 'height', 'uvSet', 'gutter']);
    checkWhole('The width of texels', texels.width, 1, 16_384);
    checkWhole('The height of texels', texels.height, 1, 16_384);
    checkWhole('The uvSet of texels', texels.uvSet ?? 0, 0, 1);
  }
  return { order, bounces, shadows, rays, seed };
}
