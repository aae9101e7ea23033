import { ROWS_SIZE } from '../../math/affine-rows.js';
import { BOX_SIZE } from '../meshes/batches.js';
import type { MeshTable } from '../meshes/mesh-table.js';
import { PALETTE_WORD, RECORD_WORDS } from '../meshes/object-records.js';
import { HEADER_WORDS } from '../skinning/deformed-mesh.js';
import type { Magnifier } from './magnifier.js';

/** Finds how large the scene's cameras show a mesh, with its scale and its bones'. */
export class MeshMagnifier {
  /** What `measure` found: the pixels that one of the mesh's units covers. */
  pixelsPerUnit = NaN;
  /** What `stretch` found. */
  private stretched = NaN;

  constructor(
    private readonly magnifier: Magnifier,
    private readonly table: MeshTable,
  ) {}

  look(): void {
    this.magnifier.look();
  }

  measure(slot: number, skinned: boolean): void {
    const { boxes, layers, records, recordInts, deformations } = this.table;
    this.magnifier.measure(boxes, slot * BOX_SIZE, layers[slot]);
    let most = this.magnifier.pixelsPerMeter;
    this.stretch(records, slot * RECORD_WORDS, 1);
    most *= this.stretched;
    if (skinned) {
      const palette = recordInts[slot * RECORD_WORDS + PALETTE_WORD] * 4;
      // With no bones there is still the identity that follows them.
      this.stretch(deformations.rows, palette + HEADER_WORDS, deformations.rows[palette] | 0 || 1);
      most *= this.stretched;
    }
    this.pixelsPerUnit = most;
  }

  /** Finds the longest axis of some matrices, each of three rows. */
  private stretch(rows: Float32Array, from: number, count: number): void {
    let most = 0;
    for (let matrix = from; matrix < from + count * ROWS_SIZE; matrix += ROWS_SIZE) {
      for (let at = matrix; at < matrix + 3; at++) {
        const square =
          rows[at] * rows[at] + rows[at + 4] * rows[at + 4] + rows[at + 8] * rows[at + 8];
        if (square > most) most = square;
      }
    }
    this.stretched = Math.sqrt(most);
  }
}
