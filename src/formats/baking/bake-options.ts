import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import {
  compressTransfer,
  type CompressOptions,
} from '../../radiance/compression/compress-transfer.js';
import { readSettings, type SimulateOptions } from '../../radiance/simulation/simulate-options.js';
import { isModel } from '../model/is-model.js';
import type { Model } from '../model/model.js';

/** Those of `simulateTransfer` and of `compressTransfer`, which treats each part by itself. */
export interface BakeOptions
  extends Omit<SimulateOptions, 'blockers' | 'onProgress'>, CompressOptions {
  /** Models in the same space, which cast shadows and bounce light but are not in the result. */
  readonly blockers?: readonly Model[];
  /** Red, green and blue from 0 to 1, with which everything bounces light in place of its own colour. */
  readonly albedo?: readonly [r: number, g: number, b: number];
  readonly onProgress?: (progress: BakeProgress) => void;
}

/** How far `bakeModel` has come. */
export interface BakeProgress {
  readonly stage: 'simulating' | 'compressing';
  /** Of that stage, from 0 to 1. */
  readonly fraction: number;
}

const NOTHING = { order: 2, channels: 1, samples: 0 } as const;

/** Checks every option before the long work starts, and gives each step its own. */
export function splitOptions(options: BakeOptions): {
  simulation: SimulateOptions;
  compression: CompressOptions;
} {
  checkOptionNames('bakeModel', options, [
    ...['order', 'bounces', 'shadows', 'rays', 'seed', 'texels', 'workers', 'signal'],
    ...['clusters', 'components', 'quality', 'blockers', 'albedo', 'onProgress'],
  ]);
  const {
    clusters,
    components,
    quality,
    blockers = [],
    albedo,
    onProgress,
    ...simulation
  } = options;
  const compression = { clusters, components, quality, seed: simulation.seed };
  readSettings(simulation);
  compressTransfer({ ...NOTHING, coefficients: new Float32Array() }, compression);
  if (!Array.isArray(blockers) || !blockers.every(isModel)) {
    throw invalidArgument('The blockers of bakeModel', 'a list of models', blockers);
  }
  if (albedo !== undefined && !isColor(albedo)) {
    throw invalidArgument('An albedo', 'red, green and blue from 0 to 1', albedo);
  }
  if (onProgress !== undefined && typeof onProgress !== 'function') {
    throw invalidArgument('onProgress', 'a function', onProgress);
  }
  return { simulation, compression };
}

function isColor(value: ArrayLike<number>): boolean {
  return value.length === 3 && Array.from(value).every((share) => share >= 0 && share <= 1);
}
