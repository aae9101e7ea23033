import { TONE_MAPPINGS } from '../../effects/tone-mapping.wgsl.js';
import { frustumFromMatrix } from '../../geometry/frustum.js';
import type { PipelineTarget } from '../../interfaces/draw-target.js';
import type { ToneMapping } from '../../interfaces/tone-mapping.js';
import { LensWindow, type Lens } from '../../math/lens.js';
import { projectionMatrix } from '../../math/projection-matrix.js';
import type { Sight } from '../../scene/meshes/cull.js';
import type { WorldPose } from '../../scene/world-pose.js';
import { UNIFORM_ALIGNMENT, type FrameData } from '../frame-data.js';

/** The length of the shader library's `CameraData`. */
export const VIEW_WORDS = 64;

/** What a pass writes: a target's sRGB values or linear light, or light for the post chain. */
export type Output = 'srgb' | 'linear' | 'post';

/** What one pass sees, for a camera or for a light's shadow map, and what it draws to. */
export class View implements Sight {
  readonly viewProjection = new Float64Array(16);
  readonly view = new Float64Array(16);
  readonly projection = new Float64Array(16);
  readonly position = new Float64Array(3);
  readonly forward = new Float64Array(3);
  readonly frustum = new Float64Array(24);
  readonly lensWindow = new LensWindow();
  near = NaN;
  far = NaN;
  /** Whether the lens mirrors the picture, and so the winding of every triangle. */
  mirrored = false;
  layers = -1;
  exposure = 1;
  toneMapping: ToneMapping = 'none';
  readonly viewport = { x: 0, y: 0, width: 0, height: 0 };
  readonly target: { -readonly [Key in keyof PipelineTarget]: PipelineTarget[Key] } = {
    format: undefined,
    samples: 1,
    depthFormat: undefined,
  };
  output: Output = 'srgb';
  /** Where `write` put it, in bytes, as `setBindGroup` takes it. */
  readonly offsets = [0];

  aim({ position, axes }: WorldPose, lens: Lens): void {
    const { view, projection } = this;
    const { forward, left, right, bottom, top } = this.lensWindow.read(lens);
    this.near = lens.near;
    this.far = lens.far;
    this.mirrored = forward * (right - left) * (top - bottom) > 0;
    this.position.set(position);
    for (let row = 0; row < 3; row++) {
      this.forward[row] = axes[6 + row] * forward;
      view[12 + row] = 0;
      for (let column = 0; column < 3; column++) {
        view[column * 4 + row] = axes[row * 3 + column];
        view[12 + row] -= axes[row * 3 + column] * position[column];
      }
    }
    view[15] = 1;
    projectionMatrix(lens, projection);
    this.combine();
  }

  /** Works out what follows from `view` and `projection`. */
  protected combine(): void {
    const { view, projection, viewProjection } = this;
    for (let at = 0; at < 16; at++) {
      viewProjection[at] = 0;
      for (let k = 0; k < 4; k++) {
        viewProjection[at] += projection[k * 4 + (at & 3)] * view[(at & ~3) + k];
      }
    }
    frustumFromMatrix(viewProjection, this.frustum);
  }

  write(data: FrameData): void {
    const at = data.reserve(VIEW_WORDS, UNIFORM_ALIGNMENT);
    const { floats, ints } = data;
    const { viewport } = this;
    floats.set(this.viewProjection, at);
    floats.set(this.view, at + 16);
    floats.set(this.projection, at + 32);
    floats.set(this.position, at + 48);
    floats[at + 51] = this.exposure;
    floats.set(this.forward, at + 52);
    ints[at + 55] = TONE_MAPPINGS.indexOf(this.toneMapping);
    floats[at + 56] = viewport.x;
    floats[at + 57] = viewport.y;
    floats[at + 58] = viewport.width;
    floats[at + 59] = viewport.height;
    ints[at + 60] = this.lensWindow.perspective ? 0 : 1;
    this.offsets[0] = at * 4;
  }
}
