import type { TerrainChunk } from '../../geometry/terrain/terrain-chunk.js';
import { MORPH_SPAN, type ChunkJudge } from '../../geometry/terrain/terrain-chunks.js';
import type { Entity } from '../../interfaces/entity.js';
import type { Surface } from '../../interfaces/surface.js';
import type { CameraList } from '../cameras/camera-list.js';
import { Magnifier } from '../detail/magnifier.js';
import { BOX_SIZE } from '../meshes/batches.js';
import type { MeshTable } from '../meshes/mesh-table.js';
import { RECORD_WORDS } from '../meshes/object-records.js';
import { exactWorldMatrix } from '../world-pose.js';
import type { Terrain } from './terrain.js';

/** Chooses a terrain's chunks by how large the scene's cameras show their errors. */
export class ChunkChooser {
  /** A chunk is judged before it has a mesh, so it is measured in a table of one slot. */
  readonly #probe = {
    boxes: new Float32Array(BOX_SIZE),
    layers: new Int32Array(1),
    records: new Float32Array(RECORD_WORDS),
  } satisfies Partial<MeshTable>;
  readonly #magnifier: Magnifier;
  readonly #matrix = new Float64Array(12);
  private tolerance = NaN;

  constructor(cameras: CameraList, surface: Surface) {
    // eslint-disable-next-line @typescript-eslint/no-unsafe-class-instance-assignment -- Of a rigid mesh it reads only these arrays.
    this.#magnifier = new Magnifier(cameras, surface, this.#probe as MeshTable);
  }

  choose(entity: Entity, terrain: Terrain): readonly TerrainChunk[] {
    const matrix = exactWorldMatrix(entity, this.#matrix);
    const { layers, records } = this.#probe;
    layers[0] = terrain.layers;
    // Errors lie along Y, so no other axis stretches them.
    for (let row = 0; row < 3; row++) records[row * 4 + 1] = matrix[3 + row];
    this.tolerance = terrain.tolerance;
    this.#magnifier.look();
    return terrain.chunks.select(this.#judge);
  }

  readonly #judge: ChunkJudge = (chunk, verdict) => {
    const { min, max } = chunk.bounds;
    const { boxes } = this.#probe;
    const matrix = this.#matrix;
    for (let axis = 0; axis < 3; axis++) {
      let center = matrix[9 + axis];
      let half = 0;
      for (let own = 0; own < 3; own++) {
        center += (matrix[own * 3 + axis] * (min[own] + max[own])) / 2;
        half += (Math.abs(matrix[own * 3 + axis]) * (max[own] - min[own])) / 2;
      }
      boxes[axis] = center;
      boxes[axis + 3] = half;
    }
    this.#magnifier.measure(0, false);
    const perUnit = this.#magnifier.pixelsPerUnit / this.tolerance;
    // A chunk that is plainly too coarse, or that no camera sees, is spared a read of every sample.
    verdict.excess = chunk.leastError * perUnit;
    if (perUnit > 0 && verdict.excess < 1 + MORPH_SPAN) verdict.excess = chunk.error * perUnit;
  };
}
