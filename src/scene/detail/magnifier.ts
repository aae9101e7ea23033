import type { Surface } from '../../interfaces/surface.js';
import { ROWS_SIZE } from '../../math/affine-rows.js';
import { grown } from '../../math/grown.js';
import { LensWindow } from '../../math/lens.js';
import type { CameraList } from '../cameras/camera-list.js';
import { Shot } from '../cameras/shot.js';
import { BOX_SIZE } from '../meshes/batches.js';
import type { MeshTable } from '../meshes/mesh-table.js';
import { PALETTE_WORD, RECORD_WORDS } from '../meshes/object-records.js';
import { HEADER_WORDS } from '../skinning/deformed-mesh.js';

/** An eye is a position, the pixels that a metre covers (in perspective, a metre away), and these. */
const FOCAL = 3;
/** 0 for an orthographic camera. */
const NEAR = 4;
const LAYERS = 5;
const EYE_SIZE = 6;

/** Finds how large the scene's cameras show a mesh. */
export class Magnifier {
  /** What `measure` found: the pixels that one of the mesh's units covers. */
  pixelsPerUnit = NaN;
  /** What `stretch` found. These are fields since a fraction that is returned may be boxed. */
  private stretched = NaN;
  private eyes = new Float64Array(EYE_SIZE);
  private end = 0;
  private readonly shot = new Shot();
  private readonly lens = new LensWindow();

  constructor(
    private readonly cameras: CameraList,
    private readonly surface: Surface,
    private readonly table: MeshTable,
  ) {}

  /** Notes where the cameras are now. */
  look(): void {
    const { shot } = this;
    const { cameras, entities } = this.cameras.gather();
    if (this.eyes.length < cameras.length * EYE_SIZE) {
      this.eyes = grown(this.eyes, cameras.length * EYE_SIZE);
    }
    this.end = 0;
    for (let at = 0; at < cameras.length; at++) {
      const camera = cameras[at];
      try {
        if (!shot.take(entities[at], camera, camera.target ?? this.surface)) continue;
      } catch {
        // The mesh pass meets the same fault, and reports it.
        continue;
      }
      const { left, right, bottom, top, perspective } = this.lens.read(shot.lens);
      const { width, height } = shot.viewport;
      const { eyes, end } = this;
      eyes.set(shot.position, end);
      eyes[end + FOCAL] = Math.max(
        Math.abs(width / (right - left)),
        Math.abs(height / (top - bottom)),
      );
      eyes[end + NEAR] = perspective ? camera.near : 0;
      eyes[end + LAYERS] = camera.layers;
      this.end += EYE_SIZE;
    }
  }

  /** By distance and not depth, so that turning a camera changes nothing, shadows included. */
  measure(slot: number, skinned: boolean): void {
    const { eyes, end } = this;
    const { boxes, layers, records, recordInts, deformations } = this.table;
    const box = slot * BOX_SIZE;
    let most = 0;
    for (let eye = 0; eye < end; eye += EYE_SIZE) {
      if ((layers[slot] & eyes[eye + LAYERS]) === 0) continue;
      const x = Math.max(Math.abs(eyes[eye] - boxes[box]) - boxes[box + 3], 0);
      const y = Math.max(Math.abs(eyes[eye + 1] - boxes[box + 1]) - boxes[box + 4], 0);
      const z = Math.max(Math.abs(eyes[eye + 2] - boxes[box + 2]) - boxes[box + 5], 0);
      const near = eyes[eye + NEAR];
      const distance = near > 0 ? Math.max(Math.sqrt(x * x + y * y + z * z), near) : 1;
      most = Math.max(most, eyes[eye + FOCAL] / distance);
    }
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
