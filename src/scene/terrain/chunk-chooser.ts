import type { TerrainChunk } from '../../geometry/terrain/terrain-chunk.js';
import { MORPH_SPAN, type ChunkJudge } from '../../geometry/terrain/terrain-chunks.js';
import type { Entity } from '../../interfaces/entity.js';
import type { Surface } from '../../interfaces/surface.js';
import type { CameraList } from '../cameras/camera-list.js';
import { Magnifier } from '../detail/magnifier.js';
import { BOX_SIZE } from '../meshes/batches.js';
import { exactWorldMatrix } from '../world-pose.js';
import type { Terrain } from './terrain.js';

/** Chooses a terrain's chunks by how large the scene's cameras show their errors. */
export class ChunkChooser {
  readonly #box = new Float32Array(BOX_SIZE);
  #layers = 0;
  readonly #magnifier: Magnifier;
  readonly #matrix = new Float64Array(12);
  private tolerance = NaN;

  constructor(cameras: CameraList, surface: Surface) {
    this.#magnifier = new Magnifier(cameras, surface);
  }

  choose(entity: Entity, terrain: Terrain): readonly TerrainChunk[] {
    const matrix = exactWorldMatrix(entity, this.#matrix);
    this.#layers = terrain.layers;
    // Errors lie along Y, so no other axis stretches them.
    const stretch = Math.sqrt(matrix[3] ** 2 + matrix[4] ** 2 + matrix[5] ** 2);
    this.tolerance = terrain.tolerance / stretch;
    this.#magnifier.look();
    return terrain.chunks.select(this.#judge);
  }

  readonly #judge: ChunkJudge = (chunk, verdict) => {
    const { min, max } = chunk.bounds;
    const box = this.#box;
    const matrix = this.#matrix;
    for (let axis = 0; axis < 3; axis++) {
      let center = matrix[9 + axis];
      let half = 0;
      for (let own = 0; own < 3; own++) {
        center += (matrix[own * 3 + axis] * (min[own] + max[own])) / 2;
        half += (Math.abs(matrix[own * 3 + axis]) * (max[own] - min[own])) / 2;
      }
      box[axis] = center;
      box[axis + 3] = half;
    }
    this.#magnifier.measure(box, 0, this.#layers);
    const perUnit = this.#magnifier.pixelsPerMeter / this.tolerance;
    // A chunk that is plainly too coarse, or that no camera sees, is spared a read of every sample.
    verdict.excess = chunk.leastError * perUnit;
    if (perUnit > 0 && verdict.excess < 1 + MORPH_SPAN) verdict.excess = chunk.error * perUnit;
  };
}
