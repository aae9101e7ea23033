import { invalidArgument } from '../../errors/mortise-error.js';
import { checkOptionNames } from '../../errors/options.js';
import type { MeshData } from '../../geometry/mesh-data.js';
import type { HeightField } from '../../geometry/terrain/height-field.js';
import type { TerrainChunk } from '../../geometry/terrain/terrain-chunk.js';
import { TerrainChunks, type TerrainChunksOptions } from '../../geometry/terrain/terrain-chunks.js';
import type { Material } from '../../interfaces/material.js';

const SETTINGS = [
  ...(['tolerance', 'morph', 'spareChunks', 'decorate'] as const),
  ...(['visible', 'castsShadows', 'layers'] as const),
] as const;

/** The settings that a new `Terrain` starts with. */
export type TerrainOptions = TerrainChunksOptions &
  Partial<Pick<Terrain, (typeof SETTINGS)[number]>>;

/**
 * A component that draws a height field at its entity, in as much detail as the cameras need. It
 * needs the `terrain` module.
 *
 * @example
 * entity.add(new Terrain(new HeightField(picture, { width: 2000, heightScale: 300 }), grass));
 */
export class Terrain {
  /** How many pixels the ground may be from where it should be. */
  tolerance = 2;
  /** Whether chunks ease from one level to the next. */
  morph = true;
  /** How many meshes are kept besides those in use. */
  spareChunks = 128;
  /** Changes each chunk's mesh as it is made, to add colours, say. Setting it makes them again. */
  decorate: ((mesh: MeshData, chunk: TerrainChunk) => MeshData) | undefined = undefined;
  visible = true;
  castsShadows = true;
  /** A bit mask. The cameras that share a bit see it, and set its detail. */
  layers = 1;
  /** The latest frame's chunks and their triangles, before culling, and all the meshes it holds. */
  readonly stats = { chunks: 0, triangles: 0, meshes: 0 };
  /** @internal */
  readonly chunks: TerrainChunks;

  constructor(
    readonly field: HeightField,
    public material: Material,
    options: TerrainOptions = {},
  ) {
    checkOptionNames('Terrain', options, [...SETTINGS, 'chunkSize']);
    this.chunks = new TerrainChunks(field, { chunkSize: options.chunkSize });
    for (const name of SETTINGS) Reflect.set(this, name, options[name] ?? this[name]);
    this.check();
  }

  /** @internal */
  check(): void {
    const { tolerance, spareChunks, material, decorate } = this;
    if (!(tolerance > 0)) throw invalidArgument("A terrain's tolerance", 'above 0', tolerance);
    if (!(spareChunks >= 0)) {
      throw invalidArgument("A terrain's spareChunks", '0 or more', spareChunks);
    }
    if (!(material as Partial<Material> | undefined)?.constants) {
      throw invalidArgument("A terrain's material", 'one such as new PbrEffect()', material);
    }
    if (decorate !== undefined && typeof decorate !== 'function') {
      throw invalidArgument("A terrain's decorate", 'a function', decorate);
    }
  }
}
