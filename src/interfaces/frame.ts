import { token } from '../wiring/token.js';
import type { Background, DrawTarget } from './draw-target.js';
import type { Signal } from './signal.js';

/** The GPU commands of a frame. All renderers record into it, and it is submitted once. */
export interface Frame {
  /** What the frame is drawn to. It exists only while render passes run. */
  readonly target: DrawTarget;
  /**
   * A WebGPU pass on `target` (by default the frame's), with the whole of it as viewport and
   * scissor. Callers in a row share one pass: set your own pipeline and bind groups, and never
   * end it. Offscreen targets may be drawn to at any time.
   */
  pass(target?: DrawTarget, clear?: Background): GPURenderPassEncoder;
  /**
   * The descriptor that `pass` would use, for a pass that you begin and end yourself. Do begin it:
   * the first one for the frame's target holds the clear to the background.
   */
  describe(target: DrawTarget, clear?: Background): GPURenderPassDescriptor;
  /** The encoder, with no pass open, for copies and compute passes. */
  encoder(): GPUCommandEncoder;
  /** Submits what has been recorded so far. The loop does this at the end of each frame. */
  submit(): void;
  /** Fires just before a submit: the moment to upload what the commands will read. */
  readonly submitting: Signal;
  /** Fires before and after each `RenderPass`: the moment to drop what game code left open. */
  readonly betweenPasses: Signal;
}

export const Frame = token<Frame>('Frame');
