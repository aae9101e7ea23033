import type { Material } from '../../interfaces/material.js';
import type { StreamSource } from '../../interfaces/streams.js';
import { IDENTITY_MATRIX } from '../../math/transform.js';
import { RECORD_WORDS, TINT_WORD } from '../../scene/meshes/object-records.js';
import { checkMatrix } from './given-view.js';

/** A material over a source, as one object. It is reused, so a run or a draw makes no garbage. */
export class StreamJob {
  material!: Material;
  source: StreamSource = 0;
  /** What the shader library knows of the object. */
  readonly record = new Int32Array(RECORD_WORDS);
  /** The three rows of its world matrix, which start the record. */
  readonly rows = new Float32Array(this.record.buffer, 0, TINT_WORD);
  /** Whether its triangles come out wound the other way. */
  mirrored = false;

  /** Makes it untinted, at a 4×4 matrix. */
  place(world: ArrayLike<number> = IDENTITY_MATRIX): void {
    checkMatrix('world', world);
    for (let at = 0; at < TINT_WORD; at++) this.rows[at] = world[(at & 3) * 4 + (at >> 2)];
    this.record[TINT_WORD] = 0xffffff;
  }
}
