import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { Mesh } from '../../geometry/mesh.js';
import { DetailChain } from './detail-chain.js';

/** The settings that a new `LevelOfDetail` starts with. */
export interface LevelOfDetailOptions {
  /** In pixels. If left out, that of the scene's `DetailSettings`. */
  readonly tolerance?: number;
}

/**
 * A component that draws each mesh on or under its entity at the coarsest level that looks right.
 * It needs the `levelOfDetail` module.
 *
 * @example
 * rock.add(new LevelOfDetail(detailOf(rockMesh)));
 * prefab.spawn(world).add(new LevelOfDetail(detailOf(prefab)));
 */
export class LevelOfDetail {
  readonly chains: readonly DetailChain[];
  /** The level that was last drawn, where 0 is the finest. Of several meshes, the finest one's. */
  level = 0;
  /** @internal The choice that `level` is from. */
  chosenIn = -1;
  #tolerance: number | undefined;

  constructor(chains: DetailChain | readonly DetailChain[], options: LevelOfDetailOptions = {}) {
    this.chains = chains instanceof Array ? chains : [chains];
    if (!this.chains.every((chain) => chain instanceof DetailChain)) {
      const rule = 'a DetailChain or a list of them, such as detailOf(mesh) gives';
      throw invalidArgument("A LevelOfDetail's chains", rule, chains);
    }
    checkOptionNames('LevelOfDetail', options, ['tolerance']);
    this.tolerance = options.tolerance;
  }

  /** In pixels. If undefined, that of the scene's `DetailSettings`. */
  get tolerance(): number | undefined {
    return this.#tolerance;
  }
  set tolerance(pixels: number | undefined) {
    this.#tolerance = pixels === undefined ? pixels : checkTolerance(pixels);
  }

  /** @internal */
  chainFor(mesh: Mesh): DetailChain | undefined {
    const { chains } = this;
    for (let at = 0; at < chains.length; at++) if (chains[at].mesh === mesh) return chains[at];
    return undefined;
  }
}

export function checkTolerance(pixels: number): number {
  if (Number.isFinite(pixels) && pixels >= 0) return pixels;
  throw invalidArgument('A tolerance', 'a number of pixels, 0 or more', pixels);
}
