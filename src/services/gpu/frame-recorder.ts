import { MortiseError } from '../../errors/mortise-error.js';
import type { Device } from '../../interfaces/device.js';
import type { Background, DrawTarget } from '../../interfaces/draw-target.js';
import type { Frame } from '../../interfaces/frame.js';
import type { RenderPass } from '../../interfaces/render-pass.js';
import { srgbToLinear } from '../../math/srgb.js';
import { Emitter } from '../emitter.js';
import { isLinear } from '../../imaging/is-linear.js';
import type { Guard } from '../../scene/guard.js';
import { depthAttachment } from './target-buffers.js';

export class FrameRecorder implements Frame {
  readonly submitting: Emitter;
  readonly betweenPasses: Emitter;
  private commands: GPUCommandEncoder | undefined;
  private open: { pass: GPURenderPassEncoder; target: DrawTarget; version: number } | undefined;
  private frameTarget: DrawTarget | undefined;
  /** The frame's background, until the first pass on its target has cleared to it. */
  private owedClear: Background | undefined;

  constructor(
    private readonly device: Device,
    private readonly guard: Guard,
  ) {
    this.submitting = new Emitter(guard);
    this.betweenPasses = new Emitter(guard);
    device.changed.subscribe(() => (this.commands = this.open = undefined));
  }

  get target(): DrawTarget {
    if (this.frameTarget) return this.frameTarget;
    const advice = 'Draw from a RenderPass, or name an offscreen target.';
    throw new MortiseError('outside-frame', `No frame is being drawn. ${advice}`);
  }

  pass(target = this.target, clear?: Background): GPURenderPassEncoder {
    if (this.open?.target === target && this.open.version === target.version && !clear) {
      const { pass } = this.open;
      pass.setViewport(0, 0, target.width, target.height, 0, 1);
      pass.setScissorRect(0, 0, target.width, target.height);
      return pass;
    }
    const pass = this.encoder().beginRenderPass(this.describe(target, clear));
    this.open = { pass, target, version: target.version };
    return pass;
  }

  describe(target: DrawTarget, clear?: Background): GPURenderPassDescriptor {
    if (target === this.frameTarget) {
      clear ??= this.owedClear;
      this.owedClear = undefined;
    }
    return describePass(target, clear);
  }

  encoder(): GPUCommandEncoder {
    this.open?.pass.end();
    this.open = undefined;
    return (this.commands ??= this.device.beginCommands('frame'));
  }

  submit(): void {
    if (!this.commands) return;
    this.submitting.emit();
    const encoder = this.encoder();
    this.commands = undefined;
    this.device.submit(encoder);
  }

  /** Runs `passes` with `target` as the frame's, and submits. */
  draw(target: DrawTarget, background: Background, passes: readonly RenderPass[]): void {
    this.frameTarget = target;
    this.owedClear = background;
    try {
      for (let index = 0; index < passes.length; index++) {
        this.betweenPasses.emit();
        this.guard.call(passes[index], 'draw', undefined, this);
      }
      // With nothing drawn, the background must still be shown.
      if (this.owedClear as Background | undefined) this.pass();
    } finally {
      this.betweenPasses.emit();
      this.frameTarget = undefined;
      this.submit();
    }
  }
}

function describePass(target: DrawTarget, clear: Background | undefined): GPURenderPassDescriptor {
  const { color, resolve, depth } = target.attachments();
  const loadOp = clear ? 'clear' : 'load';
  const clearValue = clear && premultiplied(clear, isLinear(target.format));
  return {
    label: target.label,
    colorAttachments: [
      { view: color, resolveTarget: resolve, loadOp, storeOp: 'store', clearValue },
    ],
    depthStencilAttachment: depth && depthAttachment(depth, loadOp),
  };
}

function premultiplied({ color, alpha = 1 }: Background, linear: boolean): GPUColorDict {
  const channel = (shift: number): number => {
    const value = ((color >> shift) & 0xff) / 0xff;
    return (linear ? srgbToLinear(value) : value) * alpha;
  };
  return { r: channel(16), g: channel(8), b: channel(0), a: alpha };
}
