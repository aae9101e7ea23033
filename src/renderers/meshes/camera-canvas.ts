import { isLinear } from '../../imaging/is-linear.js';
import type { Background, DrawTarget } from '../../interfaces/draw-target.js';
import type { Frame } from '../../interfaces/frame.js';
import type { Rectangle } from '../../interfaces/sprite-batch.js';
import type { ToneMapping } from '../../interfaces/tone-mapping.js';
import type { Camera } from '../../scene/cameras/camera.js';
import { DEPTH_FORMAT, depthAttachment } from '../../services/gpu/target-buffers.js';
import { LIGHT_FORMAT, type PostChain } from '../post/post-chain.js';
import type { Scratch, ScratchTargets } from '../scratch-targets.js';
import type { View } from './view.js';

const TRANSPARENT: Background = { color: 0, alpha: 0 };

/** One camera's turn. */
export interface Turn {
  readonly camera: Camera;
  readonly target: DrawTarget;
  readonly viewport: Rectangle;
  /** Whether it is the frame's first on its target. */
  readonly first: boolean;
}

/**
 * What a camera draws on: its target, or with post effects a texture of linear light. Either way
 * the depth buffer is its own, so that nothing leaks between cameras, or between 2D and 3D.
 */
export class CameraCanvas {
  #depth: Scratch | undefined;
  #light: Scratch | undefined;
  #samples: Scratch | undefined;
  #toneMappingOwed: ToneMapping = 'none';

  constructor(
    private readonly frame: Frame,
    private readonly scratch: ScratchTargets,
    readonly post: PostChain,
  ) {}

  usesPost(camera: Camera): boolean {
    return camera.post && this.post.active;
  }

  /** Tells `view` what the camera's pipelines draw to. */
  describe(camera: Camera, target: DrawTarget, view: View): void {
    const post = this.usesPost(camera);
    view.target.format = post ? LIGHT_FORMAT : target.format;
    view.target.samples = target.samples;
    view.target.depthFormat = DEPTH_FORMAT;
    view.output = post ? 'post' : isLinear(target.format) ? 'linear' : 'srgb';
  }

  /** The same, with its viewport and how it is exposed. */
  frameView({ camera, target, viewport }: Turn, view: View): void {
    const post = this.usesPost(camera);
    this.describe(camera, target, view);
    view.exposure = camera.exposure;
    const late = post && this.post.needsLight;
    view.toneMapping = late ? 'none' : camera.toneMapping;
    this.#toneMappingOwed = late ? camera.toneMapping : 'none';
    view.viewport.x = post ? 0 : viewport.x;
    view.viewport.y = post ? 0 : viewport.y;
    view.viewport.width = viewport.width;
    view.viewport.height = viewport.height;
  }

  /** Begins the camera's pass, for a view that has been framed. */
  begin({ camera, target, viewport, first }: Turn, view: View): GPURenderPassEncoder {
    const { frame, scratch } = this;
    const post = this.usesPost(camera);
    const { width, height } = post ? viewport : target;
    let clear = first && camera.target ? TRANSPARENT : undefined;
    // This also clears the target's own depth buffer, which the camera's pass leaves alone.
    if (target.depthFormat || (post && clear)) {
      frame.pass(target, clear);
      clear = undefined;
    }

    this.#light = this.#samples = undefined;
    const descriptor = post
      ? this.#lightPass(width, height, target.samples)
      : frame.describe(target, clear);
    this.#depth = scratch.borrow(width, height, DEPTH_FORMAT, target.samples);
    descriptor.depthStencilAttachment = depthAttachment(
      this.#depth.view.current,
      'clear',
      'discard',
    );
    const pass = frame.encoder().beginRenderPass(descriptor);
    pass.setViewport(view.viewport.x, view.viewport.y, viewport.width, viewport.height, 0, 1);
    return pass;
  }

  /** Call once the pass has ended. */
  finish({ target, viewport }: Turn, background: Background | undefined): void {
    if (this.#depth) this.#depth.lent = false;
    if (this.#samples) this.#samples.lent = false;
    const toneMapping = this.#toneMappingOwed;
    if (this.#light) this.post.draw(this.#light, { target, viewport, toneMapping, background });
  }

  #lightPass(width: number, height: number, samples: number): GPURenderPassDescriptor {
    this.#light = this.scratch.borrow(width, height, LIGHT_FORMAT);
    if (samples > 1) this.#samples = this.scratch.borrow(width, height, LIGHT_FORMAT, samples);
    const light = this.#light.view.current;
    const color: GPURenderPassColorAttachment = this.#samples
      ? {
          view: this.#samples.view.current,
          resolveTarget: light,
          storeOp: 'discard',
          loadOp: 'clear',
        }
      : { view: light, storeOp: 'store', loadOp: 'clear' };
    return { label: 'scene light', colorAttachments: [color] };
  }
}
