import type { Surface } from '../../interfaces/surface.js';
import { grown } from '../../math/grown.js';
import { LensWindow } from '../../math/lens.js';
import type { CameraList } from '../cameras/camera-list.js';
import { Shot } from '../cameras/shot.js';

/** An eye is a position, the pixels that a metre covers (in perspective, a metre away), and these. */
const FOCAL = 3;
/** 0 for an orthographic camera. */
const NEAR = 4;
const LAYERS = 5;
const EYE_SIZE = 6;

/** Finds how large the scene's cameras show what is in a box. */
export class Magnifier {
  /** What `measure` found: a field, since a fraction that is returned may be boxed. */
  pixelsPerMeter = NaN;
  private eyes = new Float64Array(EYE_SIZE);
  private end = 0;
  private readonly shot = new Shot();
  private readonly lens = new LensWindow();

  constructor(
    private readonly cameras: CameraList,
    private readonly surface: Surface,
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

  /**
   * By distance and not depth, so that turning a camera changes nothing, shadows included.
   *
   * @param box The offset of a centre and then half a size.
   */
  measure(boxes: Float32Array, box: number, layers: number): void {
    const { eyes, end } = this;
    let most = 0;
    for (let eye = 0; eye < end; eye += EYE_SIZE) {
      if ((layers & eyes[eye + LAYERS]) === 0) continue;
      const x = Math.max(Math.abs(eyes[eye] - boxes[box]) - boxes[box + 3], 0);
      const y = Math.max(Math.abs(eyes[eye + 1] - boxes[box + 1]) - boxes[box + 4], 0);
      const z = Math.max(Math.abs(eyes[eye + 2] - boxes[box + 2]) - boxes[box + 5], 0);
      const near = eyes[eye + NEAR];
      const distance = near > 0 ? Math.max(Math.sqrt(x * x + y * y + z * z), near) : 1;
      most = Math.max(most, eyes[eye + FOCAL] / distance);
    }
    this.pixelsPerMeter = most;
  }
}
